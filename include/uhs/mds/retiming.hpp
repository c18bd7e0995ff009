#pragma once

#include <cstdint>
#include <vector>

#include <uhs/mds/cut_graph.hpp>

namespace uhs::detail {

/// The least remaining path in a component. Read cut edges as registers and nodes as unit delays: F-moves are
/// retimings, and a member with remaining path c - 1 exists exactly when no cycle has more than c edges per
/// cut (Leiserson and Saxe).
class retiming {
 public:
  constexpr retiming(const cut_graph& graph, const cut_flags& cut, const buffer<unsigned>& sinks_first)
      : graph_(graph),
        cut_(cut),
        order_(sinks_first),
        time_(graph.nodes),
        via_(graph.nodes),
        visit_(graph.nodes) {}

  /// Starts from a known lower bound, and gives up with a value above `at_most` if the answer is.
  constexpr unsigned least_path(unsigned at_least = 0, unsigned at_most = ~0U) {
    period_ = at_least + 1;
    while (period_ - 1 <= at_most && !settles()) {
      std::int64_t cuts = 0;
      for (const unsigned e : cycle_) cuts += cut_[e];
      period_ = static_cast<unsigned>((static_cast<std::int64_t>(cycle_.size()) + cuts - 1) / cuts);
    }
    return period_ - 1;
  }

  /// A member that attains least_path(), which must not have given up.
  constexpr cut_flags member() const {
    buffer<int> moves(graph_.nodes);
    for (unsigned u = 0; u < graph_.nodes; ++u) moves[u] = -static_cast<int>(time_[u] / period_);
    return graph_.after_moves(cut_, moves);
  }

 private:
  /// Bellman and Ford: an edge takes one tick, and a cut gives a period back. False if times grow for ever.
  constexpr bool settles() {
    std::int64_t* const time = time_.data();
    unsigned* const via = via_.data();
    const unsigned* const tail = graph_.tail.data();
    const unsigned* const order = order_.data();
    const std::uint8_t* const cut = cut_.data();
    const unsigned nodes = graph_.nodes;
    const unsigned edges = graph_.edges;
    const std::int64_t period = period_;
    for (unsigned u = 0; u < nodes; ++u) {
      time[u] = 0;
      via[u] = edges;
    }
    for (;;) {
      bool changed = false;
      for (unsigned i = nodes; i-- > 0;) {
        if (i % watchdog::period == 0) graph_.watch();
        const unsigned v = order[i];
        for (unsigned e = v; e < edges; e += nodes) {
          if (const std::int64_t arrival = time[tail[e]] + 1 - period * cut[e]; arrival > time[v]) {
            time[v] = arrival;
            via[v] = e;
            changed = true;
          }
        }
      }
      if (!changed) return true;
      if (find_cycle()) return false;
    }
  }

  /// A cycle among the edges that last raised each time has more than `period` edges per cut.
  constexpr bool find_cycle() {
    unsigned* const visit = visit_.data();
    const unsigned* const via = via_.data();
    const unsigned* const tail = graph_.tail.data();
    for (unsigned u = 0; u < graph_.nodes; ++u) visit[u] = via[u] == graph_.edges ? graph_.nodes + 1 : 0;
    for (unsigned walk = 1; walk <= graph_.nodes; ++walk) {
      if (walk % watchdog::period == 0) graph_.watch();
      unsigned u = walk - 1;
      for (; visit[u] == 0; u = tail[via[u]]) visit[u] = walk;
      if (visit[u] != walk) continue;
      cycle_.assign(1, via[u]);
      while (tail[cycle_.back()] != u) cycle_.push_back(via[tail[cycle_.back()]]);
      return true;
    }
    return false;
  }

  const cut_graph& graph_;
  const cut_flags& cut_;
  const buffer<unsigned>& order_;
  buffer<std::int64_t> time_;
  buffer<unsigned> via_;
  buffer<unsigned> visit_;
  constexpr_vector<unsigned> cycle_;
  unsigned period_ = 1;
};

}  // namespace uhs::detail
