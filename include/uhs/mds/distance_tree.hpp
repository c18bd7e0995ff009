#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

#include <uhs/core/necklace.hpp>
#include <uhs/mds/search.hpp>

namespace uhs::detail {

/// Half of a split of the components: those in which a word has at most this many cuts, or more.
/// F-moves shift cuts about, so they are counted as if every word that starts with 0 had none. Then the
/// number is the same for a whole component, though it may be negative or above 1.
struct decision {
  std::uint16_t word = 0;
  std::int8_t cuts = 0;
  bool more = false;
  friend constexpr auto operator<=>(const decision&, const decision&) = default;
};

/// A search whose leaves are the components themselves. Its state bounds from above the fewest cuts on a path
/// from each node to each other. Every cycle has a cut and a necklace has just one, so for two nodes of a
/// necklace the distances there and back add up to 1; once the bounds do, they are exact. The state at each
/// depth is a copy. Width is the length of a row, or 0 to choose it at run time.
template <unsigned Width>
class distance_tree {
 public:
  constexpr explicit distance_tree(const cut_graph& graph)
      : graph_(graph),
        nodes_(graph.nodes),
        width_(std::is_constant_evaluated() ? nodes_ : (nodes_ + 63) / 64 * 64),
        necklaces_(static_cast<unsigned>(necklace_count(graph.shape))),
        ring_nodes_(graph.edges),
        ring_starts_(necklaces_ + 1) {
    add_level();
    move_to(0);
    unsigned ring = 0;
    for_each_necklace(graph.shape, [&](const necklace& n) {
      unsigned at = ring_starts_[ring];
      for (word_code e = n.code, i = 0; i < n.period; ++i, e = rotate(e, graph.shape))
        ring_nodes_[at++] = static_cast<std::uint16_t>(graph.tail[e]);
      if (n.period > 1) open_[++open_[0]] = static_cast<std::uint16_t>(ring);
      ring_starts_[++ring] = at;
    });
    for (unsigned u = 0; u < nodes_; ++u) {
      for (unsigned v = 0; v < nodes_; ++v)
        distance_[u * width() + v] = static_cast<std::int8_t>(u == v ? 0 : graph.shape.w);
    }
    // The words that start with 0 make a spanning tree.
    for (unsigned e = 1; e < nodes_; ++e) {
      tighten(graph.tail[e], e, 0);
      tighten(e, graph.tail[e], 1);
    }
    propagate();
  }

  /// Rows fill whole vectors.
  constexpr unsigned width() const { return Width != 0 ? Width : width_; }

  constexpr void move_to(unsigned depth) {
    distance_ = levels_[depth].distances.data();
    if (!std::is_constant_evaluated()) distance_ += -reinterpret_cast<std::uintptr_t>(distance_) % 64;
    open_ = levels_[depth].open.data();
  }

  /// Starts the state at depth + 1 as a copy of that at `depth`.
  constexpr void copy_down(unsigned depth) {
    if (depth + 1 == levels_.size()) add_level();
    move_to(depth);
    const std::int8_t* const distances = distance_;
    const std::uint16_t* const open = open_;
    move_to(depth + 1);
    copy(distances, std::size_t{nodes_} * width(), distance_);
    copy(open, std::size_t{open[0]} + 1, open_);
  }

  /// These two are false if no component is left.
  constexpr bool take(decision made) {
    const unsigned u = graph_.tail[made.word];
    const unsigned v = graph_.head[made.word];
    return tighten(made.more ? v : u, made.more ? u : v, made.more ? -made.cuts : made.cuts);
  }
  constexpr bool propagate() {
    for (unsigned i = 1, quiet = 0; quiet < open_[0]; i = i >= open_[0] ? 1 : i + 1) {
      const ring_state found = revise(open_[i]);
      if (found == ring_state::impossible) return false;
      quiet = found == ring_state::changed ? 0 : found == ring_state::open ? quiet + 1 : quiet;
      if (found != ring_state::settled) continue;
      open_[i--] = open_[open_[0]--];
      quiet = 0;
    }
    return true;
  }

  constexpr bool is_leaf() const { return open_[0] == 0; }

  /// A word has at most this many cuts, and exactly so many if no others are open to it. Not for a loop.
  constexpr int cuts_on(unsigned word) const {
    return distance_[graph_.tail[word] * width() + graph_.head[word]];
  }
  constexpr int other_choices(unsigned word) const {
    return cuts_on(word) + distance_[graph_.head[word] * width() + graph_.tail[word]] - 1;
  }

  /// Row u, column v. At a leaf they are exact.
  constexpr const std::int8_t* distances() const { return distance_; }

  /// At a leaf, the component's root.
  constexpr void write_root(cut_flags& cut) const {
    for (unsigned e = 0; e < graph_.edges; ++e) {
      const unsigned u = graph_.tail[e];
      const unsigned v = graph_.head[e];
      cut[e] =
          static_cast<std::uint8_t>(u == v ? 1 : distance_[u] + distance_[u * width() + v] - distance_[v]);
    }
  }

 private:
  struct level {
    buffer<std::int8_t> distances;
    /// The number of necklaces that are not settled, and then those.
    buffer<std::uint16_t> open;
  };
  enum class ring_state : std::uint8_t { settled, open, changed, impossible };

  [[gnu::noinline]] constexpr void add_level() {
    levels_.push_back(
        {buffer<std::int8_t>(std::size_t{nodes_} * width() + 64), buffer<std::uint16_t>(necklaces_ + 1)});
  }

  template <class T>
  static constexpr void copy(const T* from, std::size_t size, T* to) {
    if (std::is_constant_evaluated()) {
      for (std::size_t i = 0; i < size; ++i) to[i] = from[i];
    } else {
      __builtin_memcpy(to, from, size * sizeof(T));
    }
  }

  /// Takes in that u is at most this far from v. False if that makes a cycle without a cut.
  constexpr bool tighten(unsigned u, unsigned v, int cuts) {
    std::int8_t* const rows = distance_;
    if (cuts >= rows[u * width() + v]) return true;
    if (cuts + rows[v * width() + u] < 1) return false;
    const unsigned size = width();
    std::int8_t onward[Width != 0 ? Width : max_search_nodes];
    for (unsigned y = 0; y < size; ++y) onward[y] = static_cast<std::int8_t>(rows[v * size + y] + cuts);
    for (std::int8_t *row = rows, *const end = rows + std::size_t{nodes_} * size; row != end; row += size) {
      const std::int8_t there = row[u];
      if (Width == 0 && there + cuts >= row[v]) continue;  // One vector is quicker done than tested.
      for (unsigned y = 0; y < size; ++y) {
        const auto through = static_cast<std::int8_t>(there + onward[y]);
        row[y] = through < row[y] ? through : row[y];
      }
    }
    return true;
  }

  /// What revise() would find, without branches. Up to period 4, any three nodes are neighbours.
  template <unsigned Period>
  constexpr ring_state glance(const std::uint16_t* node) const {
    const std::int8_t* const d = distance_;
    int slack = 0;
    int choices = 0;
#pragma GCC unroll 4
    for (unsigned i = 0; i < Period; ++i) {
      const std::size_t a = node[i];
      const std::size_t b = node[(i + 1) % Period];
      const std::size_t c = node[(i + 2) % Period];
      const auto ac = d[a * Width + c];
      const auto cb = d[c * Width + b];
      const auto ba = d[b * Width + a];
      slack |= (ac + cb - d[a * Width + b] - 1) | (cb + ba - d[c * Width + a] - 1) |
               (ba + ac - d[b * Width + c] - 1);
      choices |= d[a * Width + b] + ba - 1;
    }
    return slack < 0 ? ring_state::changed : choices != 0 ? ring_state::open : ring_state::settled;
  }

  /// If a necklace passes a, b and c in that order, going from a to c and on to b takes one lap too many.
  constexpr ring_state revise(unsigned ring) {
    const std::uint16_t* const node = ring_nodes_.data() + ring_starts_[ring];
    const unsigned period = ring_starts_[ring + 1] - ring_starts_[ring];
    if (Width != 0 && (period == 3 || period == 4)) {
      const ring_state seen = period == 3 ? glance<3>(node) : glance<4>(node);
      if (seen != ring_state::changed) return seen;
    }
    const std::int8_t* const d = distance_;
    bool changed = false;
    int choices = 0;
    for (unsigned i = 0; i < period; ++i) {
      const unsigned a = node[i];
      for (unsigned j = i + 1; j < period; ++j) {
        const unsigned b = node[j];
        if (j == i + 1) choices |= d[a * width() + b] + d[b * width() + a] - 1;
        for (unsigned k = j + 1; k < period; ++k) {
          const unsigned c = node[k];
          const auto ac = d[a * width() + c];
          const auto cb = d[c * width() + b];
          const auto ba = d[b * width() + a];
          if (ac + cb > d[a * width() + b] && cb + ba > d[c * width() + a] && ba + ac > d[b * width() + c])
            continue;
          changed = true;
          if (!tighten(a, b, ac + cb - 1) || !tighten(c, a, cb + ba - 1) || !tighten(b, c, ba + ac - 1))
            return ring_state::impossible;
        }
      }
    }
    return changed ? ring_state::changed : choices != 0 ? ring_state::open : ring_state::settled;
  }

  const cut_graph& graph_;
  unsigned nodes_;
  unsigned width_;
  unsigned necklaces_;
  buffer<std::uint16_t> ring_nodes_;
  buffer<unsigned> ring_starts_;
  constexpr_vector<level> levels_;
  std::int8_t* distance_ = nullptr;
  std::uint16_t* open_ = nullptr;
};

}  // namespace uhs::detail
