#include "surveys.hpp"

#include <uhs/runtime/survey.hpp>

namespace uhs::cli {

survey_result lead_survey(const survey_job& job, const survey_options& options, mpi_world* world) {
  survey_leader leader(job, options);
  if (world != nullptr) {
    world->lead([&] { leader.work(); }, [&](const std::string& message) { return leader.answer(message); });
  } else {
    leader.work();
  }
  return leader.result();
}

void help_with_survey(const survey_job& job, mpi_world& world) {
  world.follow([&](const survey_channel& ask) { follow_survey(job, ask); });
}

bracketed_estimate sample_survey(const survey_job& job, const estimate_options& options) {
  progress_line progress;
  if (options.seconds) progress.ends_within(*options.seconds);
  return estimate_with_intervals(job, options);
}

}  // namespace uhs::cli
