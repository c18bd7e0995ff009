#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <uhs/mds/search.hpp>
#include <uhs/runtime/system/cpu.hpp>

namespace uhs::detail {

/// For every two nodes, the longest of the paths between them that have the fewest cuts. Some member of the
/// component keeps that path whole, so this tries every node as the only source at once, one per vector lane.
class all_pairs_paths {
 public:
  explicit all_pairs_paths(const cut_graph& graph)
      : graph_(graph), stride_((std::size_t{graph.nodes} + 31) / 32 * 32), keys_(graph.nodes * stride_) {}

  /// Gives the component's greatest remaining path.
  unsigned solve(const cut_flags& cut, const buffer<unsigned>& sinks_first) {
    return with_best_vectors([&] {
      std::ranges::fill(keys_, unreached);
      for (unsigned u = 0; u < graph_.nodes; ++u) keys_[u * stride_ + u] = 0;
      std::int16_t longest = 0;
      for (int sweep = 0, most_cuts = 1; most_cuts >= sweep; ++sweep) {  // Each sweep settles one more cut.
        for (unsigned i = graph_.nodes; i-- > 0;) {
          for (unsigned e = sinks_first[i]; e < graph_.edges; e += graph_.nodes) {
            if (graph_.tail[e] != graph_.head[e])
              relax(row(graph_.head[e]), row(graph_.tail[e]),
                    static_cast<std::int16_t>(cut[e] * per_cut - 1));
          }
        }
        std::int16_t worst = 0;
        longest = 0;
        for (unsigned v = 0; v < graph_.nodes; ++v) {
          const std::int16_t* const keys = row(v);
          for (std::size_t u = 0; u < graph_.nodes; ++u) {
            worst = std::max(worst, keys[u]);
            longest = std::max(longest, edges_on(keys[u]));
          }
        }
        most_cuts = cuts_on(worst);
      }
      return static_cast<unsigned>(longest);
    });
  }

  /// A lower bound on the least remaining path, from the cycles that one more edge makes of the solved paths.
  unsigned least_at_least(const cut_flags& cut) const {
    int period = 1;
    for (unsigned e = 0; e < graph_.edges; ++e) {
      const std::int16_t back = keys_[graph_.tail[e] * stride_ + graph_.head[e]];
      while (edges_on(back) + 1 > period * (cuts_on(back) + cut[e])) ++period;
    }
    return static_cast<unsigned>(period - 1);
  }

 private:
  // A path's key is cuts * per_cut - edges, so the least key is the one wanted.
  static constexpr int per_cut = max_search_nodes;
  static constexpr std::int16_t unreached = 60 * per_cut;
  static std::int16_t edges_on(std::int16_t key) { return static_cast<std::int16_t>(-key & (per_cut - 1)); }
  static int cuts_on(std::int16_t key) { return (key + per_cut - 1) / per_cut; }

  std::int16_t* row(unsigned v) { return keys_.data() + v * stride_; }
  void relax(std::int16_t* __restrict to, const std::int16_t* __restrict from, std::int16_t cost) const {
    for (std::size_t block = 0; block < stride_; block += 32) {
      for (std::size_t u = block; u < block + 32; ++u)
        to[u] = std::min(to[u], static_cast<std::int16_t>(from[u] + cost));
    }
  }

  const cut_graph& graph_;
  std::size_t stride_;
  std::vector<std::int16_t> keys_;  // By destination, then source.
};

}  // namespace uhs::detail
