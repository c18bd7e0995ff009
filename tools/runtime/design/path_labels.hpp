#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include <uhs/mds/cut_graph.hpp>

namespace uhs::detail {

/// For each node, the most kept edges on a path to it and from it. The cuts must leave no cycle.
class path_labels {
 public:
  path_labels(const cut_graph& graph, cut_flags& cut)
      : graph_(graph), cut_(cut), depth_(graph.nodes), height_(graph.nodes) {
    const buffer<unsigned> order = graph.sinks_first(cut);
    for (unsigned i = 0; i < graph.nodes; ++i) {
      graph.watch.at_step(i);
      const unsigned u = order[i];
      const unsigned v = order[graph.nodes - 1 - i];
      for (unsigned in = v, out = u * graph.shape.sigma; in < graph.edges; in += graph.nodes, ++out) {
        height_[u] = std::max(height_[u], (height_[graph.head[out]] + 1) * (1U - cut[out]));
        depth_[v] = std::max(depth_[v], (depth_[graph.tail[in]] + 1) * (1U - cut[in]));
      }
    }
  }

  const std::vector<unsigned>& depth() const { return depth_; }
  const std::vector<unsigned>& height() const { return height_; }
  unsigned longest() const { return std::ranges::max(height_); }

  /// Drops every word of the set that is not needed to keep all paths within `most` edges. The labels stay
  /// exact.
  void drop_needless_cuts(unsigned most) {
    for (unsigned e = 0; e < graph_.edges; ++e) {
      graph_.watch.at_step(e);
      const unsigned u = graph_.tail[e];
      const unsigned v = graph_.head[e];
      if (cut_[e] == 0 || depth_[u] + 1 + height_[v] > most || is_last_cut_on_necklace(e)) continue;
      if (!raise(depth_, v, depth_[u] + 1, u, true)) continue;
      raise(height_, u, height_[v] + 1, v, false);
      cut_[e] = 0;
    }
  }

 private:
  bool is_last_cut_on_necklace(unsigned e) const {
    for (unsigned x = e; (x = graph_.head[x] * graph_.shape.sigma + x / graph_.nodes) != e;) {
      if (cut_[x] != 0) return false;
    }
    return true;
  }

  /// Raises a label, and those that it pushes up. If that comes round to `origin` the new edge closes a
  /// cycle, and all is undone.
  bool raise(std::vector<unsigned>& labels, unsigned start, unsigned value, unsigned origin, bool forward) {
    undo_.clear();
    pending_.assign(1, {start, value});
    for (std::size_t i = 0; i < pending_.size(); ++i) {
      const auto [node, label] = pending_[i];
      if (labels[node] >= label) continue;
      if (node == origin) {
        for (; !undo_.empty(); undo_.pop_back()) labels[undo_.back().first] = undo_.back().second;
        return false;
      }
      undo_.emplace_back(node, std::exchange(labels[node], label));
      for (unsigned a = 0; a < graph_.shape.sigma; ++a) {
        const unsigned e = forward ? node * graph_.shape.sigma + a : a * graph_.nodes + node;
        if (cut_[e] == 0) pending_.emplace_back(forward ? graph_.head[e] : graph_.tail[e], label + 1);
      }
    }
    return true;
  }

  const cut_graph& graph_;
  cut_flags& cut_;
  std::vector<unsigned> depth_;
  std::vector<unsigned> height_;
  std::vector<std::pair<unsigned, unsigned>> pending_;
  std::vector<std::pair<unsigned, unsigned>> undo_;
};

}  // namespace uhs::detail
