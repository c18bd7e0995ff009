#pragma once

#include <tools/runtime/count/terms.hpp>

#include "../process/mpi.hpp"

namespace uhs::cli {

/// With the followers of `world`, if that is not null.
survey_result lead_survey(const survey_job& job, const survey_options& options, mpi_world* world = nullptr);
void help_with_survey(const survey_job& job, mpi_world& world);
bracketed_estimate sample_survey(const survey_job& job, const estimate_options& options);

}  // namespace uhs::cli
