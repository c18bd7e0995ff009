#pragma once

#include <optional>
#include <string>

#include <uhs/mds/range.hpp>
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

namespace detail {

/// The witnesses are solved and measured again by the constexpr route, which checks the tuned one.
inline survey_result conclude(const survey_plan& plan, const survey_ledger& ledger) {
  const survey_tally& total = ledger.total();
  survey_result result{total.census, total.lengths, std::nullopt, plan.units.size(), ledger.resumed()};
  if (plan.job.goal == survey_goal::range) {
    result.range = path_range{shortest_member(plan.graph, total.least.root),
                              longest_member(plan.graph, total.greatest.root)};
    if (result.range->least.path != total.least.path || result.range->greatest.path != total.greatest.path) {
      throw std::logic_error("a witness does not attain its end of the range");
    }
  }
  return result;
}

}  // namespace detail

/// census(), mds_lengths() or mds_range(), on all threads. The result does not depend on their number.
inline survey_result survey(const survey_job& job, const survey_options& options = {}) {
  const detail::survey_plan plan(job);
  detail::survey_ledger ledger(plan, options.checkpoint, options.show_progress);
  detail::work_on_units(
      plan, [&](const std::optional<detail::finished_unit>& done) { return ledger.exchange(done); });
  return detail::conclude(plan, ledger);
}

}  // namespace uhs
