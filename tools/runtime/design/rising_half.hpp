#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/mds/cut_graph.hpp>
#include <uhs/sampling/cpu.hpp>
#include <uhs/sets/embedding.hpp>

namespace uhs::detail {

/// A minimum decycling set as a split of the nodes into a rising and a falling half. Neither half holds a
/// cycle, but for loops, and each necklace enters the rising half once; it is cut there. A path that is left
/// runs through the rising half and then through the falling one.
///
/// A node rises exactly if its complement, with each letter a replaced by sigma - 1 - a, falls. So the halves
/// are copies, and only one is kept. For odd sigma one node is its own complement; it rises, and never moves.
class rising_half {
 public:
  /// The nodes at which Im P is positive, as for the Mykkeltveit set. For w >= 3.
  rising_half(const cut_graph& graph, random_stream& random)
      : graph_(&graph),
        sigma_(graph.shape.sigma),
        stride_(graph.nodes / sigma_),
        depth_(graph.nodes),
        height_(graph.nodes) {
    const buffer<std::int8_t> signs = split_by_signs(random);
    cut_flags outside(graph.edges);
    for (unsigned e = 0; e < graph.edges; ++e) {
      graph.watch.at_step(e);
      outside[e] = graph.tail[e] == graph.head[e] || signs[graph.tail[e]] < 0 || signs[graph.head[e]] < 0;
    }
    const buffer<unsigned> order = graph.sinks_first(outside);
    for (unsigned i = 0; i < graph.nodes; ++i) {
      graph.watch.at_step(i);
      const unsigned late = order[i];
      const unsigned early = order[graph.nodes - 1 - i];
      if (signs[late] > 0) height_[late] = label_from<false>(late);
      if (signs[early] > 0) depth_[early] = label_from<true>(early);
    }
  }

  using label = std::uint16_t;
  /// For each node, the most nodes on a path within the half that ends at it; 0 if it is not in the half.
  const std::vector<label>& depths() const { return depth_; }
  /// The most nodes on a path within the half. The set leaves a path of less than twice as many words.
  unsigned longest() const {
    label most = 0;
    for (const label depth : depth_) most = std::max(most, depth);
    return most;
  }
  bool holds(unsigned node) const { return depth_[node] != 0; }
  unsigned complement(unsigned node) const { return graph_->nodes - 1 - node; }
  /// Of a node and its complement, the one in the half.
  unsigned own_of_pair(unsigned node) const { return holds(node) ? node : complement(node); }

  /// The most nodes on a path through a node of the half; for another node, if it joined.
  unsigned longest_through(unsigned node) const {
    return holds(node) ? depth_[node] + height_[node] - 1U
                       : label_from<true>(node) + label_from<false>(node) - 1U;
  }

  /// Whether every necklace still enters the half once, if this node of it gives way to its complement.
  bool may_swap(unsigned node) const {
    const unsigned other = complement(node);
    return is_on_border(node) && (sigma_ % 2 == 0 || (other != node && is_on_border(other)));
  }

  /// Does so, unless that might close a cycle. may_swap() must hold.
  bool swap(unsigned node) {
    const unsigned other = complement(node);
    const label height = label_from<false>(other);
    if (!raise<true>(other, label_from<true>(other))) return false;
    raise<false>(other, height);
    clear<true>(node);
    clear<false>(node);
    return true;
  }

  /// The set of a half with these depths.
  static cut_flags cuts(const cut_graph& graph, const std::vector<label>& depths) {
    cut_flags cut(graph.edges);
    for (unsigned e = 0; e < graph.edges; ++e)
      cut[e] = graph.tail[e] == graph.head[e] || (depths[graph.tail[e]] == 0 && depths[graph.head[e]] != 0);
    return cut;
  }

 private:
  /// 1 for the half and -1 for the rest. A necklace that lies on the axis is split in the middle, from a
  /// random node.
  buffer<std::int8_t> split_by_signs(random_stream& random) const {
    buffer<std::int8_t> signs = signs_at_nodes(node_signs(graph_->shape), graph_->shape);
    const auto assign = [&](unsigned node, bool rises) {
      signs[complement(node)] = rises ? -1 : 1;
      signs[node] = rises ? 1 : -1;
    };
    std::vector<unsigned> necklace;
    for (unsigned first = 0; first < graph_->edges; ++first) {
      graph_->watch.at_step(first);
      if (signs[graph_->tail[first]] != 0 || signs[graph_->head[first]] != 0) continue;
      necklace.assign(1, graph_->tail[first]);
      for (unsigned e = first; (e = graph_->head[e] * sigma_ + e / graph_->nodes) != first;)
        necklace.push_back(graph_->tail[e]);
      const std::size_t turn = random.below(necklace.size());
      for (std::size_t i = 0; i < necklace.size(); ++i)
        assign(necklace[(i + turn) % necklace.size()], 2 * i < necklace.size());
    }
    for (unsigned node = 0; node < graph_->nodes; ++node) {
      if (signs[node] == 0) assign(node, true);
    }
    return signs;
  }

  /// The neighbours on one side are this one and those that follow it at equal steps.
  template <bool Before>
  unsigned first_neighbour(unsigned node) const {
    return Before ? graph_->tail[node] : graph_->head[std::size_t{node} * sigma_];
  }
  template <bool Before>
  unsigned neighbour_step() const {
    return Before ? stride_ : 1;
  }

  /// On each of its necklaces, one neighbour is in the half and the other is not.
  bool is_on_border(unsigned node) const {
    unsigned before = first_neighbour<true>(node);
    unsigned after = first_neighbour<false>(node);
    unsigned blocked = 0;
    for (unsigned a = 0; a < sigma_; ++a, before += stride_, ++after)
      blocked |= unsigned{holds(before) == holds(after)} & unsigned{before != node};
    return blocked == 0;
  }

  /// The depth that a node's neighbours give it, or the height.
  template <bool Depth>
  label label_from(unsigned node) const {
    const label* const labels = (Depth ? depth_ : height_).data();
    label most = 0;
    for (unsigned a = 0, u = first_neighbour<Depth>(node); a < sigma_; ++a, u += neighbour_step<Depth>())
      most = std::max(most, u == node ? label{0} : labels[u]);
    return static_cast<label>(most + 1);
  }

  /// Labels a new node, and raises the labels beyond it. If that comes round to the node, all is undone.
  template <bool Depth>
  bool raise(unsigned node, label value) {
    label* const labels = (Depth ? depth_ : height_).data();
    changed_.assign(1, {node, std::exchange(labels[node], value)});
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      const unsigned u = changed_[i].first;
      const label own = labels[u];
      for (unsigned a = 0, v = first_neighbour<!Depth>(u); a < sigma_; ++a, v += neighbour_step<!Depth>()) {
        if (labels[v] - 1U >= own || v == u) continue;  // 0 wraps round, so nodes outside are passed over.
        if (v == node) {
          for (; !changed_.empty(); changed_.pop_back())
            labels[changed_.back().first] = changed_.back().second;
          return false;
        }
        changed_.emplace_back(v, std::exchange(labels[v], static_cast<label>(own + 1)));
      }
    }
    return true;
  }

  /// Takes a node's label away, and lowers the labels that rested on it.
  template <bool Depth>
  void clear(unsigned node) {
    label* const labels = (Depth ? depth_ : height_).data();
    changed_.assign(1, {node, std::exchange(labels[node], label{0})});
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      const auto [u, old] = changed_[i];
      for (unsigned a = 0, v = first_neighbour<!Depth>(u); a < sigma_; ++a, v += neighbour_step<!Depth>()) {
        if (labels[v] != old + 1) continue;
        if (const label lower = label_from<Depth>(v); lower <= old)
          changed_.emplace_back(v, std::exchange(labels[v], lower));
      }
    }
  }

  const cut_graph* graph_;
  unsigned sigma_;
  unsigned stride_;
  std::vector<label> depth_;
  std::vector<label> height_;
  /// Nodes with their former labels.
  std::vector<std::pair<unsigned, label>> changed_;
};

}  // namespace uhs::detail
