#pragma once

#include <cstring>
#include <limits>
#include <span>

#include <uhs/sampling/cpu.hpp>
#include "leaf_order.hpp"

namespace uhs::detail {

/// For every two nodes, the longest of the paths between them that have the fewest cuts. Some member of the
/// component keeps that path whole. Each destination has a vector lane, of type Length.
/// Distances is a leaf of a distance_tree, or cut_distances.
template <class Length>
class all_pairs_paths {
 public:
  explicit all_pairs_paths(const cut_graph& graph) : graph_(graph), sorted_(graph) {}

  /// Gives the component's greatest remaining path.
  template <class Distances>
  unsigned solve(const Distances& component) {
    const std::size_t size = std::size_t{graph_.nodes} * component.width();
    storage_.resize(size + 64);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): it turns bytes into elements.
    lengths_ = storage_.data() + -reinterpret_cast<std::uintptr_t>(storage_.data()) % 64 / sizeof(Length);
    const Length longest = with_best_vectors([&] {
      sorted_.read(component);
      std::fill_n(lengths_, size, Length{0});
      for (unsigned block = 0; block < component.width(); block += 64) {
        // Each sweep settles one more cut.
        for (unsigned sweeps = 1; sweep(component, block) && sweeps < graph_.shape.w;) ++sweeps;
      }
      Length most = 0;
      for (const Length length : std::span(lengths_, size / 64 * 64)) most = length > most ? length : most;
      return most;
    });
    if (longest == std::numeric_limits<Length>::max())
      throw limit_error("a remaining path is past the limit of 254 words for a range");
    return longest;
  }

  /// A lower bound on the least remaining path: a word and the longest way back are a cycle with one cut.
  /// It stops at any value above `enough`.
  unsigned least_at_least(unsigned enough = ~0U) const {
    unsigned bound = 0;
    for (unsigned e = 0; e < graph_.edges && bound <= enough; ++e)
      bound = std::max<unsigned>(bound,
                                 lengths_from(graph_.head[e], graph_.tail[e] / 64 * 64)[graph_.tail[e] % 64]);
    return bound;
  }

 private:
  /// To the 64 nodes from `block` on. A block's rows lie together, so that they stay in cache while it
  /// settles.
  Length* lengths_from(std::size_t u, std::size_t block) const {
    return lengths_ + block * graph_.nodes + u * 64;
  }

  /// Gives whether anything changed.
  template <class Distances>
  bool sweep(const Distances& component, unsigned block) {
    const unsigned width = component.width();
    const unsigned sigma = graph_.shape.sigma;
    const std::int8_t* const distances = component.distances();
    Length* const lengths = lengths_from(0, block);
    const unsigned* const head = graph_.head.data();
    const unsigned* const order = sorted_.order.data();
    Length changes[64] = {};
    const std::size_t nodes = graph_.nodes;
    for (std::size_t i = nodes; i-- > 0;) {
      const std::size_t u = order[i];
      const std::int8_t* const from = distances + u * width;
      const std::int8_t* const direct = from + block;
      Length best[64] = {};
      for (std::size_t v = head[u * sigma], end = std::min<std::size_t>(v + sigma, nodes); v < end; ++v) {
        if (v == u) continue;
        const std::int8_t cuts = from[v];
        const std::int8_t* const onward = distances + v * width + block;
        const Length* const after = lengths + v * 64;
        for (unsigned y = 0; y < 64; ++y) {
          const auto through = static_cast<Length>(after[y] + 1);
          const auto is_tight =
              static_cast<Length>(-(static_cast<std::int8_t>(cuts + onward[y]) == direct[y]));
          best[y] = std::max(best[y], static_cast<Length>(through & is_tight));
        }
      }
      Length* const own = lengths + u * 64;
      for (unsigned y = 0; y < 64; ++y) changes[y] |= static_cast<Length>(own[y] ^ best[y]);
      std::memcpy(own, best, sizeof best);
    }
    Length changed = 0;
    for (const Length change : changes) changed |= change;
    return changed != 0;
  }

  const cut_graph& graph_;
  leaf_order sorted_;
  std::vector<Length> storage_;
  Length* lengths_ = nullptr;
};

}  // namespace uhs::detail
