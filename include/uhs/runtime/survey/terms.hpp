#pragma once

#include <functional>
#include <optional>
#include <string>

#include <uhs/mds/range.hpp>
#include <uhs/runtime/survey/job.hpp>

/// What a survey takes and gives, apart from the search, which is costly to compile.
namespace uhs {

struct survey_result {
  /// A range leaves the number of sets at 0.
  mds_census census;
  length_histogram lengths;
  std::optional<path_range> range;
  std::size_t units = 0;
  /// How many of them came from the checkpoint.
  std::size_t resumed_units = 0;
};

struct survey_options {
  /// A file to resume from and to record finished units in; none if empty.
  std::string checkpoint;
  /// On standard error, if that is a terminal.
  bool show_progress = false;
  /// Split the work finely enough for this many cores. It follows those that take part in any case.
  unsigned cores = 1;
};

/// Sampled figures, not exact ones. Component sizes are skewed, so `sets` is the roughest.
struct survey_estimate {
  double search_nodes = 0;
  double components = 0;
  double sets = 0;
  double core_seconds = 0;
};

/// Carries a message to survey_leader::answer, and brings back the reply. One thread calls it at a time.
using survey_channel = std::function<std::string(const std::string&)>;

/// Throws limit_error if the job is past the limit of a full survey.
inline void require_surveyable(const survey_job& job) { detail::surveyable(job.shape); }

}  // namespace uhs
