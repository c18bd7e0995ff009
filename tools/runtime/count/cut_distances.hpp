#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <uhs/mds/cut_graph.hpp>
#include <uhs/sampling/cpu.hpp>

namespace uhs::detail {

/// The fewest cuts on a path from each node to each other, for a set that does not come from a distance_tree.
class cut_distances {
 public:
  explicit cut_distances(const cut_graph& graph)
      : graph_(graph), width_((graph.nodes + 63) / 64 * 64), table_(std::size_t{graph.nodes} * width_) {}

  void measure(const cut_flags& cut, const buffer<unsigned>& sinks_first) {
    for (unsigned u = 0; u < graph_.nodes; ++u) {
      std::fill_n(row(u), graph_.nodes, static_cast<std::int8_t>(graph_.shape.w));
      row(u)[u] = 0;
    }
    with_best_vectors([&] {
      // Each sweep settles one more cut.
      for (int sweep = 0, most_cuts = 1; most_cuts >= sweep; ++sweep) {
        for (const unsigned u : sinks_first) {
          for (unsigned e = u * graph_.shape.sigma; e < (u + 1) * graph_.shape.sigma; ++e) {
            if (graph_.head[e] != u) relax(row(u), row(graph_.head[e]), cut[e]);
          }
        }
        std::int8_t most = 0;
        for (const std::int8_t cuts : table_) most = std::max(most, cuts);
        most_cuts = static_cast<std::uint8_t>(most);
      }
    });
  }

  /// As in distance_tree.
  unsigned width() const { return width_; }
  const std::int8_t* distances() const { return table_.data(); }

 private:
  std::int8_t* row(unsigned u) { return table_.data() + std::size_t{u} * width_; }

  void relax(std::int8_t* __restrict own, const std::int8_t* __restrict onward, std::uint8_t cuts) const {
    for (std::size_t block = 0; block < width_; block += 64) {
      for (std::size_t y = block; y < block + 64; ++y)
        own[y] = std::min(own[y], static_cast<std::int8_t>(onward[y] + cuts));
    }
  }

  const cut_graph& graph_;
  unsigned width_;
  std::vector<std::int8_t> table_;
};

}  // namespace uhs::detail
