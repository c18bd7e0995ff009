#pragma once

#include <uhs/runtime/survey.hpp>

#include "../options/common.hpp"

/// What count and range share.
namespace uhs::cli {

struct survey_pass_options {
  shape_options words;
  std::string checkpoint;
  bool no_symmetry = false;
  std::optional<unsigned> cores;
  bool estimate = false;
  std::optional<double> time_limit;

  /// Gives --estimate.
  option declare(option_list& list);
};

exit_status run_survey(const survey_pass_options& asked, const common_options& common, survey_goal goal);

}  // namespace uhs::cli
