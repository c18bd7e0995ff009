#pragma once

#include "../checkpoint.hpp"

namespace uhs::detail {

/// A format 1 checkpoint numbers subtrees of the search for roots, and its totals depend on symmetry_group's
/// choice of who speaks for an orbit. They cannot be carried over, so such a job is finished by that search,
/// in that format.
survey_totals resume_format_1(const survey_job& job, const cut_graph& graph, checkpoint& log,
                              bool show_progress);

}  // namespace uhs::detail
