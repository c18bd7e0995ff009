#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/runtime/survey/terms.hpp>
#include <uhs/runtime/survey/tree_cursor.hpp>
#include <uhs/runtime/survey/worker.hpp>

namespace uhs {
namespace detail {

/// Walks the search for roots level by level, keeps a sample of at most `width` nodes of each, and scales up
/// what it sees. It shares nothing with a survey's own search, so it also checks that.
inline void estimate_size(const cut_graph& graph, survey_goal goal, std::size_t width, random_stream& random,
                          survey_estimate& estimate) {
  with_search_tree(graph, search_for::roots, [&](auto& tree) {
    tree_cursor cursor(tree);
    std::vector<tree_address> level(1);
    for (double scale = 1; !level.empty();) {
      std::vector<tree_address> children;
      const double solved_share =
          std::min(1.0, 300 / static_cast<double>(level.size()));  // Leaves cost most.
      for (const tree_address& address : level) {
        const unsigned depth = cursor.go_to(address);
        if (cursor.for_each_child([&](tree_address child) { children.push_back(std::move(child)); }))
          continue;
        estimate.components += scale;
        if (random.unit() < solved_share && goal == survey_goal::count)
          estimate.sets +=
              scale / solved_share * static_cast<double>(count_members(graph, tree.leaf_at(depth)));
      }
      const double kept =
          std::min(1.0, static_cast<double>(width) / static_cast<double>(children.size() + 1));
      std::erase_if(children, [&](const tree_address&) { return random.unit() >= kept; });
      scale /= kept;
      level = std::move(children);
    }
  });
}

/// Works for about a second on scattered units, and scales that up by the components.
inline void estimate_cost(const survey_plan& plan, random_stream& random, survey_estimate& estimate) {
  with_worker(plan, [&](auto& worker) {
    std::vector<unit_address> waiting(1);
    survey_tally seen;
    while (!waiting.empty() && (seen.microseconds < 1000000 || seen.census.components == 0)) {
      std::swap(waiting[random.below(waiting.size())], waiting.back());
      const assignment given{std::move(waiting.back()), 4000, seen.known()};
      waiting.pop_back();
      const finished_unit done = worker.work(given);
      seen.add(done.tally);
      done.for_each_part([&](const unit_address& part, bool is_done) {
        if (!is_done) waiting.push_back(part);
      });
    }
    const double scale = estimate.components / static_cast<double>(seen.census.components);
    estimate.search_nodes = scale * static_cast<double>(worker.steps());
    estimate.core_seconds = scale * static_cast<double>(seen.microseconds) / 1e6;
  });
}

}  // namespace detail

/// What a count or range would find and cost. The components and sets depend on the seed alone.
inline survey_estimate estimate_survey(const survey_job& job, std::uint64_t seed = 0,
                                       std::size_t width = 20000) {
  if (job.goal == survey_goal::lengths || width == 0)
    throw input_error("only a count or a range can be estimated, from a sample of at least 1");
  const detail::survey_plan plan(job);
  survey_estimate estimate;
  detail::random_stream random(seed);
  detail::estimate_size(plan.graph, job.goal, width, random, estimate);
  if (estimate.components == 0) throw limit_error("the sample reached no component; try another seed");
  detail::estimate_cost(plan, random, estimate);
  return estimate;
}

}  // namespace uhs
