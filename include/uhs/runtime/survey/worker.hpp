#pragma once

#include <functional>
#include <optional>

#include <uhs/mds/retiming.hpp>
#include <uhs/mds/symmetry.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/resources.hpp>
#include <uhs/runtime/survey/all_pairs.hpp>
#include <uhs/runtime/survey/job.hpp>
#include <uhs/runtime/survey/units.hpp>

namespace uhs::detail {

/// The cost grows with the necklaces. At the limit, sigma = 2 and w = 10, it is already thousands of
/// core-years.
constexpr shape surveyable(shape s) {
  if (necklace_count(searchable(s)) > 108)
    throw limit_error(describe(s) + " is past the limit for a full survey, 108 necklaces");
  return s;
}

/// All that follows from a job's parameters; every process derives the same.
struct survey_plan {
  explicit survey_plan(const survey_job& asked)
      : job(asked), graph(surveyable(job.shape)), group(job.shape), units(split_into_units(graph)) {}

  survey_job job;
  cut_graph graph;
  symmetry_group group;
  std::vector<tree_address> units;
};

/// Does a job's work on one component after another.
class component_surveyor {
 public:
  component_surveyor(const cut_graph& graph, survey_goal goal) : graph_(graph), goal_(goal), paths_(graph) {}

  /// The component stands for `weight` of them.
  void add(const cut_flags& root, unsigned weight, const assignment& given, survey_tally& tally) {
    tally.census.components += weight;
    if (goal_ == survey_goal::range) return widen_range(root, given, tally);
    tally.census.sets =
        checked_add(tally.census.sets, checked_multiply<set_count>(count_members(graph_, root), weight));
    if (goal_ == survey_goal::lengths) {
      auto measure = [&](const word_set& set) { tally_length(tally.lengths, set, weight); };
      component_walk(graph_, root).run(measure);
    }
  }

 private:
  /// A tie with other units is reported, since this unit may be the lowest; a tie within the unit is not.
  void widen_range(const cut_flags& root, const assignment& given, survey_tally& tally) {
    const buffer<unsigned> order = graph_.sinks_first(root);
    const unsigned greatest = paths_.solve(root, order);
    if (greatest >= given.greatest) tally.greatest.offer({greatest, given.unit, root}, 1);
    const unsigned wanted = std::min(given.least, tally.least.path - 1);
    const unsigned bound = paths_.least_at_least(root);
    if (bound > wanted) return;
    const unsigned least = retiming(graph_, root, order).least_path(bound, wanted);
    if (least <= wanted) tally.least.offer({least, given.unit, root}, -1);
  }

  const cut_graph& graph_;
  survey_goal goal_;
  all_pairs_paths paths_;
};

/// Hands in the last unit, if any, and gets the next, if any. Called from several threads at once.
using unit_exchange = std::function<std::optional<assignment>(const std::optional<finished_unit>&)>;

/// Works on all threads until the exchange has no more units.
inline void work_on_units(const survey_plan& plan, const unit_exchange& exchange) {
  run_tasks(thread_count(), [&](std::size_t) {
    component_surveyor surveyor(plan.graph, plan.job.goal);
    with_search_tree(plan.graph, search_for::roots, [&](auto& tree) {
      tree_cursor cursor(tree);
      std::optional<finished_unit> done;
      while (const std::optional<assignment> given = exchange(done)) {
        if (tbb::is_current_task_group_canceling()) return;  // Another thread has thrown.
        const stopwatch clock;
        done = finished_unit{given->unit, {}};
        auto visit = [&](const cut_flags& root) {
          const unsigned weight = plan.job.symmetry ? plan.group.weight_of(root) : 1;
          if (weight != 0) surveyor.add(root, weight, *given, done->tally);
          return true;
        };
        tree.for_each_leaf(cursor.go_to(plan.units[given->unit]), visit);
        done->tally.microseconds = static_cast<std::uint64_t>(clock.seconds() * 1e6);
      }
    });
  });
}

}  // namespace uhs::detail
