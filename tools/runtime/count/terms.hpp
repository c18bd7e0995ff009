#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include <uhs/mds/range.hpp>
#include "job.hpp"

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

/// An estimate takes graphs of at most this many nodes, sigma^(w-1).
inline constexpr unsigned max_estimate_nodes = 1024;

/// A 95% confidence interval.
struct count_interval {
  double low = 0;
  double high = 0;
  /// Otherwise the samples were too uneven to trust it, and the count may well be above it.
  bool is_reliable = false;
};

/// Sampled figures, not exact ones. One that no sample reached is 0. So are the sets of a range, and the
/// nodes and seconds past max_search_nodes, where there is no search to try.
struct survey_estimate {
  double search_nodes = 0;
  double components = 0;
  double sets = 0;
  double core_seconds = 0;
};

struct bracketed_estimate {
  survey_estimate about;
  count_interval components;
  count_interval sets;
};

struct estimate_options {
  std::uint64_t seed = 0;
  /// Take the widest samples that fit in this time. Without it, the counts depend on the seed alone.
  std::optional<double> seconds = {};
  /// Without a time: how many nodes of each depth are sampled for each count, by all runs together. The usual
  /// number takes some ten core-seconds.
  std::optional<std::size_t> width = {};
};

/// Carries a message to survey_leader::answer, and brings back the reply. One thread calls it at a time.
using survey_channel = std::function<std::string(const std::string&)>;

/// Throws limit_error if the job is past the limit of a full survey, or would take days. A checkpoint shows
/// that such a job is meant.
inline void require_surveyable(const survey_job& job, const survey_options& options = {}) {
  detail::surveyable(job.shape);
  if (options.checkpoint.empty() && detail::takes_days(job))
    throw limit_error(describe(job.shape) +
                      " would take days, or far longer; 'uhs count --estimate' samples the "
                      "sets, and with --checkpoint count and range start all the same");
}

}  // namespace uhs
