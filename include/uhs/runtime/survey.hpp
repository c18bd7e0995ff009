#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <uhs/mds/count.hpp>
#include <uhs/mds/range.hpp>

/// A survey goes over all minimum decycling sets of one shape, to count them or to find their paths.
namespace uhs {

enum class survey_goal : std::uint8_t { count, lengths, range };

/// A pass over every F-move component of one shape.
struct survey_job {
  uhs::shape shape;
  survey_goal goal = survey_goal::count;
  /// Work on one component per orbit of reversal and letter permutations. The totals are the same.
  bool symmetry = true;
};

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
  /// To the callback of on_progress().
  bool show_progress = false;
  /// Split the work finely enough for this many cores. It follows those that take part in any case.
  unsigned cores = 1;
};

/// census(), mds_lengths() or mds_range(), on all threads. The result does not depend on their number.
survey_result survey(const survey_job& job, const survey_options& options = {});

/// Throws limit_error if the job is past the limit of a full survey, or would take days. A checkpoint shows
/// that such a job is meant.
void require_surveyable(const survey_job& job, const survey_options& options = {});

/// Carries a message to survey_leader::answer, and brings back the reply. One thread calls it at a time.
using survey_channel = std::function<std::string(const std::string&)>;

/// Owns a survey: its units of work, its checkpoint and its totals. Other processes help by calling
/// follow_survey(), over any transport that carries a line of text each way.
class survey_leader {
 public:
  explicit survey_leader(const survey_job& job, const survey_options& options = {});
  ~survey_leader();

  /// Works on all threads until every unit is finished.
  void work();
  /// Books what a follower has finished, and gives the reply to send back. Safe beside work().
  std::string answer(std::string_view message);
  /// Once work() and every follower have returned. The witnesses of a range are solved and measured again by
  /// the constexpr route, which checks the tuned one.
  survey_result result() const;

 private:
  class books;
  std::unique_ptr<books> books_;
};

/// Works on all threads for the leader of the same job, until that has no more units.
void follow_survey(const survey_job& job, const survey_channel& ask);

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

/// What a count or range would find and cost, on all threads. A job of a few components is done instead.
bracketed_estimate estimate_with_intervals(const survey_job& job, const estimate_options& options = {});

}  // namespace uhs
