#pragma once

#include <cstring>
#include <span>

#include <uhs/runtime/survey/leaf_order.hpp>

namespace uhs::detail {

/// For every two nodes, the longest of the paths between them that have the fewest cuts. Some member of the
/// component keeps that path whole. Each destination has a vector lane.
template <unsigned Width>
class leaf_paths {
 public:
  explicit leaf_paths(const cut_graph& graph) : graph_(graph), sorted_(graph) {}

  /// Gives the component's greatest remaining path.
  unsigned solve(const distance_tree<Width>& leaf) {
    const unsigned width = leaf.width();
    sorted_.read(leaf);
    storage_.assign(std::size_t{graph_.nodes} * width + 64, 0);
    lengths_ = storage_.data() + -reinterpret_cast<std::uintptr_t>(storage_.data()) % 64;
    for (unsigned block = 0; block < width; block += 64) {
      // Each sweep settles one more cut.
      for (unsigned sweeps = 1; sweep(leaf, block) && sweeps < graph_.shape.w;) ++sweeps;
    }
    std::uint8_t longest = 0;
    for (const std::uint8_t length : std::span(lengths_, std::size_t{graph_.nodes} * width))
      longest = length > longest ? length : longest;
    if (longest == 255) throw limit_error("a remaining path is past the limit of 254 words for a range");
    return longest;
  }

  /// A lower bound on the least remaining path: a word and the longest way back are a cycle with one cut.
  /// It stops at any value above `enough`.
  unsigned least_at_least(const distance_tree<Width>& leaf, unsigned enough) const {
    unsigned bound = 0;
    for (unsigned e = 0; e < graph_.edges && bound <= enough; ++e)
      bound = std::max<unsigned>(bound, lengths_[graph_.head[e] * leaf.width() + graph_.tail[e]]);
    return bound;
  }

 private:
  /// Gives whether anything changed.
  bool sweep(const distance_tree<Width>& leaf, unsigned block) {
    const unsigned width = leaf.width();
    const unsigned sigma = graph_.shape.sigma;
    const std::int8_t* const distances = leaf.distances();
    std::uint8_t* const lengths = lengths_ + block;
    const unsigned* const head = graph_.head.data();
    const unsigned* const order = sorted_.order.data();
    std::uint8_t changes[64] = {};
    const std::size_t nodes = graph_.nodes;
    for (std::size_t i = nodes; i-- > 0;) {
      const std::size_t u = order[i];
      const std::int8_t* const from = distances + u * width;
      const std::int8_t* const direct = from + block;
      std::uint8_t best[64] = {};
      for (std::size_t v = head[u * sigma], end = std::min<std::size_t>(v + sigma, nodes); v < end; ++v) {
        if (v == u) continue;
        const std::int8_t cuts = from[v];
        const std::int8_t* const onward = distances + v * width + block;
        const std::uint8_t* const after = lengths + v * width;
        for (unsigned y = 0; y < 64; ++y) {
          const auto through = static_cast<std::uint8_t>(after[y] + 1);
          const auto is_tight =
              static_cast<std::uint8_t>(-(static_cast<std::int8_t>(cuts + onward[y]) == direct[y]));
          best[y] = std::max(best[y], static_cast<std::uint8_t>(through & is_tight));
        }
      }
      std::uint8_t* const own = lengths + u * width;
      for (unsigned y = 0; y < 64; ++y) changes[y] |= static_cast<std::uint8_t>(own[y] ^ best[y]);
      std::memcpy(own, best, sizeof best);
    }
    std::uint8_t changed = 0;
    for (const std::uint8_t change : changes) changed |= change;
    return changed != 0;
  }

  const cut_graph& graph_;
  leaf_order sorted_;
  std::vector<std::uint8_t> storage_;
  std::uint8_t* lengths_ = nullptr;
};

}  // namespace uhs::detail
