#pragma once

#include <functional>
#include <memory>

#include <uhs/mds/retiming.hpp>
#include <uhs/sampling/cpu.hpp>
#include "../system/machine.hpp"
#include "all_pairs.hpp"
#include "job.hpp"
#include "leaf_members.hpp"

namespace uhs::detail {

/// All that follows from a job's parameters; every process derives the same.
struct survey_plan {
  explicit survey_plan(const survey_job& asked)
      : job(asked), graph(searchable(job.shape)), signature(graph, job.symmetry) {}

  survey_job job;
  cut_graph graph;
  orbit_signature signature;
};

/// One thread's tables. Width is as for distance_tree.
template <unsigned Width>
class unit_worker {
 public:
  explicit unit_worker(const survey_plan& plan)
      : graph_(plan.graph),
        goal_(plan.job.goal),
        search_(graph_, plan.signature),
        members_(graph_),
        paths_(graph_),
        root_(graph_.edges) {}

  finished_unit work(const assignment& given) {
    const stopwatch clock;
    const std::uint64_t started = thread_microseconds();
    finished_unit done{given.unit, {}, {}};
    const std::uint64_t first_step = search_.steps();
    std::uint64_t steps_in_time = 0;
    unsigned asked = 0;
    // Stopping after a small branch would hand back crumbs, so it waits for one that took a fair part of the
    // time.
    const auto stops = [&](std::uint64_t branch_steps) {
      if (steps_in_time == 0 && (Width == 0 || ++asked % 16 == 0) &&
          clock.seconds() * 1e6 >= static_cast<double>(given.microseconds))
        steps_in_time = search_.steps() - first_step;
      return steps_in_time != 0 && branch_steps >= steps_in_time / 8;
    };
    const auto visit = [&](unsigned weight) {
      goal_ == survey_goal::range ? widen_range(weight, given.known, done.tally) : count(weight, done.tally);
    };
    if (!with_best_vectors([&] { return search_.run(given.unit, visit, stops); }))
      done.stop.assign(search_.path().begin() + std::ssize(given.unit), search_.path().end());
    done.tally.microseconds = thread_microseconds() - started;
    return done;
  }

  std::uint64_t steps() const { return search_.steps(); }

 private:
  [[gnu::noinline]] void count(unsigned weight, survey_tally& tally) {
    add_sets(graph_.nodes > 1 ? members_.count(search_.tree()) : std::nullopt, weight, tally);
  }

  void add_sets(std::optional<set_count> members, unsigned weight, survey_tally& tally) {
    if (!members || goal_ == survey_goal::lengths) search_.tree().write_root(root_);
    tally.add_sets(graph_, goal_, root_, members ? *members : count_members(graph_, root_), weight);
  }

  [[gnu::noinline]] void widen_range(unsigned weight, known_range known, survey_tally& tally) {
    tally.census.components += weight;
    const unsigned greatest = paths_.solve(search_.tree());
    if (greatest >= std::max(known.greatest, tally.greatest.path)) offer_greatest(greatest, tally);
    const unsigned wanted = std::min(known.least, tally.least.path);
    if (const unsigned bound = paths_.least_at_least(wanted); bound <= wanted)
      offer_least(bound, wanted, tally);
  }

  void offer_greatest(unsigned greatest, survey_tally& tally) {
    search_.tree().write_root(root_);
    tally.greatest.offer(greatest, root_, 1);
  }

  void offer_least(unsigned bound, unsigned wanted, survey_tally& tally) {
    search_.tree().write_root(root_);
    const buffer<unsigned> order = graph_.sinks_first(root_);
    if (const unsigned least = retiming(graph_, root_, order).least_path(bound, wanted); least <= wanted)
      tally.least.offer(least, root_, -1);
  }

  const cut_graph& graph_;
  survey_goal goal_;
  orbit_search<Width> search_;
  leaf_members<Width == 0 ? 5 : 2> members_;
  all_pairs_paths<std::uint8_t> paths_;
  cut_flags root_;
};

/// Calls f(unit_worker&) with the worker that suits the plan.
template <class F>
void with_worker(const survey_plan& plan, F&& f) {
  if (plan.graph.nodes <= 64) return f(*std::make_unique<unit_worker<64>>(plan));
  return f(*std::make_unique<unit_worker<0>>(plan));
}

}  // namespace uhs::detail
