#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <uhs/runtime/survey/worker.hpp>

namespace uhs {

/// Sampled figures, not exact ones. Component sizes are skewed, so `sets` is the roughest.
struct survey_estimate {
  double search_nodes = 0;
  double components = 0;
  double sets = 0;
  double core_seconds = 0;
};

/// What a count or range would find and cost. Walks the search tree level by level, keeps a seeded sample of
/// at most `width` nodes of each, and scales up what it sees and the time that it takes.
inline survey_estimate estimate_survey(const survey_job& job, std::uint64_t seed = 0,
                                       std::size_t width = 20000) {
  using namespace detail;
  if (job.goal == survey_goal::lengths || width == 0)
    throw input_error("only a count or a range can be estimated, from a sample of at least 1");
  const cut_graph graph(searchable(job.shape));
  const symmetry_group group(job.shape);
  component_surveyor surveyor(graph, job.goal);
  survey_estimate estimate;
  random_stream random(seed);
  assignment known;
  double solved_leaves = 0;    // One per orbit.
  double solving_seconds = 0;  // For all leaves.
  with_search_tree(graph, search_for::roots, [&](auto& tree) {
    tree_cursor cursor(tree);
    std::vector<tree_address> level(1);
    for (double scale = 1; !level.empty();) {
      std::vector<tree_address> children;
      const double solved_share =
          std::min(1.0, 300 / static_cast<double>(level.size()));  // Leaves cost most.
      for (const tree_address& address : level) {
        const unsigned depth = cursor.go_to(address);
        const stopwatch searching;
        const bool is_leaf =
            !cursor.for_each_child([&](tree_address child) { children.push_back(std::move(child)); });
        const unsigned weight = !is_leaf ? 0 : job.symmetry ? group.weight_of(tree.leaf_at(depth)) : 1;
        estimate.core_seconds += scale * searching.seconds();
        estimate.search_nodes += scale;
        estimate.components += is_leaf ? scale : 0;
        solved_leaves += weight != 0 ? scale : 0;
        if (!is_leaf || random.unit() >= solved_share) continue;
        survey_tally tally;
        const stopwatch solving;
        surveyor.add(tree.leaf_at(depth), 1, known, tally);
        solving_seconds += scale / solved_share * solving.seconds();
        estimate.sets += scale / solved_share * static_cast<double>(tally.census.sets);
        known.least = std::min(known.least, tally.least.path);
      }
      const double kept =
          std::min(1.0, static_cast<double>(width) / static_cast<double>(children.size() + 1));
      std::erase_if(children, [&](const tree_address&) { return random.unit() >= kept; });
      scale /= kept;
      level = std::move(children);
    }
  });
  if (estimate.components == 0) throw limit_error("the sample reached no component; try another seed");
  estimate.core_seconds += solving_seconds * solved_leaves / estimate.components;
  return estimate;
}

}  // namespace uhs
