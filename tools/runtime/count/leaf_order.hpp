#pragma once

#include <algorithm>
#include <vector>

#include <uhs/mds/distance_tree.hpp>

namespace uhs::detail {

/// A member of a leaf's component, with its nodes in an order that every kept word follows. A node's sum of
/// distances rises along a word by less than `nodes`, if each cut counts for that many; so the remainders are
/// such an order.
class leaf_order {
 public:
  explicit leaf_order(const cut_graph& graph)
      : order(graph.nodes), laps(graph.nodes), phases_(graph.nodes), starts_(graph.nodes + 1) {}

  template <class Distances>
  void read(const Distances& leaf) {
    const auto nodes = static_cast<unsigned>(order.size());
    const std::uint64_t reciprocal = (std::uint64_t{1} << 32) / nodes + 1;
    std::ranges::fill(starts_, 0);
    for (unsigned u = 0; u < nodes; ++u) {
      const std::int8_t* const row = leaf.distances() + u * leaf.width();
      const unsigned sum = nodes == 64 ? sum_of(row, 64) : sum_of(row, nodes);
      const auto lap = static_cast<unsigned>(sum * reciprocal >> 32);
      laps[u] = static_cast<int>(lap);
      phases_[u] = sum - lap * nodes;
      ++starts_[phases_[u] + 1];
    }
    for (unsigned phase = 1; phase < nodes; ++phase) starts_[phase] += starts_[phase - 1];
    for (unsigned u = 0; u < nodes; ++u) order[starts_[phases_[u]]++] = u;
  }

  std::vector<unsigned> order;
  /// The member has c + laps[v] - laps[u] cuts where the tree has c from u to v.
  std::vector<int> laps;

 private:
  /// Each is raised by 32, to be positive.
  static unsigned sum_of(const std::int8_t* row, unsigned count) {
    std::uint16_t sum = 0;
    for (unsigned v = 0; v < count; ++v)
      sum = static_cast<std::uint16_t>(sum + static_cast<std::uint8_t>(row[v] + 32));
    return sum;
  }

  std::vector<unsigned> phases_;
  std::vector<unsigned> starts_;
};

}  // namespace uhs::detail
