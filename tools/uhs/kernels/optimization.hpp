#pragma once

#include <tools/runtime/design/started_set.hpp>
#include <tools/runtime/design/terms.hpp>

/// The search for a minimum decycling set with a short or long path.
namespace uhs::cli {

/// optimize(), and where it helps the solver too.
started_set optimize_set(shape s, path_goal goal, const search_budget& budget);

}  // namespace uhs::cli
