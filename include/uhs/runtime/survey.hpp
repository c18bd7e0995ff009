#pragma once

#include <optional>
#include <string>

#include <uhs/mds/range.hpp>
#include <uhs/runtime/survey/estimate.hpp>
#include <uhs/runtime/survey/ledger.hpp>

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
};

/// Throws limit_error if the job is past the limit of a full survey.
inline void require_surveyable(const survey_job& job) { detail::surveyable(job.shape); }

/// Owns a survey: its units of work, its checkpoint and its totals. Other processes help by calling
/// follow_survey(), over any transport that carries a line of text each way.
class survey_leader {
 public:
  explicit survey_leader(const survey_job& job, const survey_options& options = {})
      : plan_(job), ledger_(plan_, options.checkpoint, options.show_progress) {}

  std::size_t units() const { return plan_.units.size(); }

  /// Works on all threads until every unit has been handed out.
  void work() {
    detail::work_on_units(
        plan_, [&](const std::optional<detail::finished_unit>& done) { return ledger_.exchange(done); });
  }

  /// Books what a follower has finished, and gives the reply to send back. Safe beside work().
  std::string answer(std::string_view message) {
    const std::optional<detail::assignment> next =
        ledger_.exchange(detail::from_record(message, plan_.graph));
    return next ? fmt::format("{} {} {}", next->unit, next->least, next->greatest) : std::string();
  }

  /// Once work() and every follower have returned. The witnesses of a range are solved and measured again by
  /// the constexpr route, which checks the tuned one.
  survey_result result() const {
    const detail::survey_tally& total = ledger_.total();
    survey_result found{total.census, total.lengths, std::nullopt, units(), ledger_.resumed()};
    if (plan_.job.goal != survey_goal::range) return found;
    found.range = path_range{detail::shortest_member(plan_.graph, total.least.root),
                             detail::longest_member(plan_.graph, total.greatest.root)};
    if (found.range->least.path != total.least.path || found.range->greatest.path != total.greatest.path)
      throw std::logic_error("a witness does not attain its end of the range");
    return found;
  }

 private:
  detail::survey_plan plan_;
  detail::survey_ledger ledger_;
};

/// Carries a message to survey_leader::answer, and brings back the reply. One thread calls it at a time.
using survey_channel = std::function<std::string(const std::string&)>;

/// Works on all threads for the leader of the same job, until that has no more units.
inline void follow_survey(const survey_job& job, const survey_channel& ask) {
  std::mutex one_at_a_time;
  detail::work_on_units(detail::survey_plan(job), [&](const std::optional<detail::finished_unit>& done) {
    const std::scoped_lock lock(one_at_a_time);
    const std::string reply = ask(done ? detail::to_record(*done) : std::string());
    detail::record_fields fields(reply);
    const detail::assignment next{fields.number<unsigned>(), fields.number<unsigned>(),
                                  fields.number<unsigned>()};
    return fields.is_sound() ? std::optional(next) : std::nullopt;
  });
}

/// census(), mds_lengths() or mds_range(), on all threads. The result does not depend on their number.
inline survey_result survey(const survey_job& job, const survey_options& options = {}) {
  survey_leader leader(job, options);
  leader.work();
  return leader.result();
}

}  // namespace uhs
