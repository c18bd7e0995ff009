#pragma once

#include <uhs/mds/cut_graph.hpp>
#include <uhs/mds/mask.hpp>

namespace uhs::detail {

/// Hold one node still, and a component's members are the order ideals of a poset of moves: (u, t) is the
/// t-th reverse F-move at node u, for -d(still, u) < t <= d(u, still), where d counts the fewest cuts on a
/// path. It needs (v, t - cut) first, for each edge from u to v. Moves are numbered after all that they need.
class move_poset {
 public:
  constexpr move_poset(const cut_graph& graph, const cut_flags& cut, const buffer<unsigned>& sinks_first,
                       unsigned still)
      : graph_(graph),
        cut_(cut),
        origin_(graph.shape.w),
        number_(std::size_t{2 * origin_ + 1} * graph.nodes),
        moves_(number_.size()) {
    const buffer<int> latest_table = graph.cuts_to(still, cut, sinks_first);
    const buffer<int> undone_table = graph.cuts_from(still, cut, sinks_first);
    const int* const latest = latest_table.data();
    const int* const undone = undone_table.data();
    const unsigned* const order = sinks_first.data();
    const unsigned nodes = graph.nodes;
    int first = 1;
    int last = 0;
    for (unsigned u = 0; u < nodes; ++u) {
      first = 1 - undone[u] < first ? 1 - undone[u] : first;
      last = latest[u] > last ? latest[u] : last;
    }
    unsigned* const number = number_.data();
    move* const moves = moves_.data();
    for (int t = first; t <= last; ++t) {
      const unsigned row = static_cast<unsigned>(t + static_cast<int>(origin_)) * nodes;
      for (unsigned i = 0; i < nodes; ++i) {
        const unsigned u = order[i];
        const unsigned exists = static_cast<unsigned>(t > -undone[u]) & static_cast<unsigned>(t <= latest[u]);
        moves[size_] = {u, row};
        size_ += exists;
        number[row + u] = exists * size_;
      }
    }
  }

  constexpr unsigned size() const { return size_; }

  /// Fills below[p] and above[p], for p = 1 .. size(), with the moves at or below and at or above move p.
  /// Move p is bit p - 1. Row 0 stands for moves that do not exist, and must be empty.
  template <class Mask>
  constexpr void close(Mask* below, Mask* above) const {
    const unsigned* const number = number_.data();
    const move* const moves = moves_.data();
    const std::uint8_t* const cut = cut_.data();
    const unsigned* const head = graph_.head.data();
    const unsigned* const tail = graph_.tail.data();
    const unsigned sigma = graph_.shape.sigma;
    const unsigned nodes = graph_.nodes;
    for (unsigned p = 1; p <= size_; ++p) {
      const move m = moves[p - 1];
      Mask needed{};
      set_bit(needed, p - 1);
      above[p] = needed;
      for (unsigned e = m.node * sigma, end = e + sigma; e < end; ++e)
        needed |= below[number[m.row - cut[e] * nodes + head[e]]];
      below[p] = needed;
    }
    for (unsigned p = size_; p >= 1; --p) {
      const move m = moves[p - 1];
      for (unsigned e = m.node; e < graph_.edges; e += nodes)
        above[p] |= above[number[m.row + cut[e] * nodes + tail[e]]];
    }
  }

 private:
  struct move {
    unsigned node;
    unsigned row;
  };

  const cut_graph& graph_;
  const cut_flags& cut_;
  unsigned origin_;  // Row of t = 0.
  buffer<unsigned> number_;
  buffer<move> moves_;
  unsigned size_ = 0;
};

}  // namespace uhs::detail
