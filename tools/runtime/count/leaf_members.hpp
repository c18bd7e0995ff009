#pragma once

#include <optional>

#include <uhs/mds/ideals.hpp>
#include "../system/lanes.hpp"
#include "leaf_order.hpp"

namespace uhs::detail {

/// count_members() at a leaf, for posets of at most 64 Limbs moves. It reads the moves off the distances,
/// keeps its tables from one leaf to the next, and works in single words once a part is small.
template <unsigned Limbs>
class leaf_members {
 public:
  explicit leaf_members(const cut_graph& graph)
      : graph_(graph),
        sorted_(graph),
        numbers_(std::size_t{2 * max_letters + 2} * graph.nodes, capacity),
        next_(std::size_t{capacity} * graph.shape.sigma),
        memo_(remembers ? 1 << 11 : 0) {
    for (unsigned p = 0; p < capacity; ++p) set_bit(alone_[p], p);
  }

  /// Empty if there are too many moves.
  template <unsigned Width>
  std::optional<uint128> count(const distance_tree<Width>& leaf) {
    const bool fits = with_best_vectors([&] {
      if (!list_moves(leaf)) return false;
      constexpr std::integral_constant<unsigned, (Width == 0 ? 2 : 4)> usual_sigma;
      graph_.shape.sigma == usual_sigma ? close(leaf, usual_sigma) : close(leaf, graph_.shape.sigma);
      return true;
    });
    if (!fits) return std::nullopt;
    ++generation_;
    mask all{};
    for (unsigned limb = 0; 64 * limb < size_; ++limb)
      all.limb[limb] = ~std::uint64_t{0} >> (64 - std::min(64U, size_ - 64 * limb));
    return size_ > 63 ? split(wide_, all, size_) : count_parts(wide_, all);
  }

 private:
  using mask = wide_mask<Limbs>;
  template <class Mask, unsigned Size>
  struct poset {
    /// The moves at or below, and at or above, each move; then an empty one.
    Mask below[Size + 1];
    Mask above[Size + 1];
  };
  struct move {
    unsigned node;
    /// Where the row of its lap starts in numbers_.
    unsigned row;
  };
  struct entry {
    mask part;
    std::uint64_t generation;
    uint128 ideals;
  };
  static constexpr unsigned capacity = 64 * Limbs;
  /// Of a word, within max_search_nodes.
  static constexpr unsigned max_letters = 10;
  /// Small posets meet few parts twice.
  static constexpr bool remembers = Limbs > 2;

  /// With node 0 held still, a node makes as many moves as a round trip between them has cuts. They are
  /// numbered by lap, and within one by the member's order, so each comes after all that it needs.
  template <unsigned Width>
  bool list_moves(const distance_tree<Width>& leaf) {
    const unsigned nodes = graph_.nodes;
    const std::int8_t* const d = leaf.distances();
    sorted_.read(leaf);
    const int* const laps = sorted_.laps.data();
    const unsigned* const order = sorted_.order.data();
    // A node's distances to and from node 0 are below w, so its moves lie within w laps of that node's.
    const int earliest = laps[0] - static_cast<int>(graph_.shape.w);
    unsigned starts[2 * max_letters + 2] = {};
    for (unsigned u = 0; u < nodes; ++u) {
      for (int lap = laps[u] - d[u * leaf.width()] + 1; lap <= laps[u] + d[u]; ++lap)
        ++starts[lap - earliest + 1];
    }
    for (unsigned row = 1; row < 2 * graph_.shape.w + 2; ++row) starts[row] += starts[row - 1];
    for (unsigned p = 0; p < size_; ++p) numbers_[moves_[p].row + moves_[p].node] = capacity;
    size_ = starts[2 * graph_.shape.w + 1];
    if (size_ > capacity) {
      size_ = 0;
      return false;
    }
    for (unsigned i = 0; i < nodes; ++i) {
      const unsigned u = order[i];
      for (int lap = laps[u] - d[u * leaf.width()] + 1; lap <= laps[u] + d[u]; ++lap) {
        const auto row = static_cast<unsigned>(lap - earliest);
        moves_[starts[row]] = {u, row * nodes};
        numbers_[row * nodes + u] = static_cast<std::uint16_t>(starts[row]++);
      }
    }
    return true;
  }

  /// A move at u comes before the move at each v after it, in the same lap, or in the next if the word is
  /// cut.
  template <unsigned Width>
  void close(const distance_tree<Width>& leaf, auto sigma) {
    const int* const laps = sorted_.laps.data();
    const unsigned nodes = graph_.nodes;
    const std::uint16_t* const numbers = numbers_.data();
    std::uint16_t* next = next_.data() + std::size_t{size_} * sigma;
    for (unsigned p = size_; p-- > 0;) {
      const auto [u, row] = moves_[p];
      const unsigned first = graph_.head[u * sigma];
      const std::int8_t* const cuts = leaf.distances() + u * leaf.width() + first;
      const int start = static_cast<int>(row + first) - laps[u] * static_cast<int>(nodes);
      mask later = alone_[p];
      wide_.below[p] = wide_.above[p] = later;
      next -= sigma;
      for (unsigned a = 0; a < sigma; ++a) {
        next[a] =
            numbers[start + (cuts[a] + laps[first + a]) * static_cast<int>(nodes) + static_cast<int>(a)];
        later |= wide_.above[next[a]];
      }
      wide_.above[p] = later;
    }
    for (unsigned p = 0; p < size_; ++p, next += sigma) {
      const mask earlier = wide_.below[p];
      for (unsigned a = 0; a < sigma; ++a) wide_.below[next[a]] |= earlier;
    }
  }

  /// As ideal_counter does. No ideal of 63 moves or fewer can overflow a word.
  template <class Poset, class Mask>
  auto count_parts(const Poset& moves, Mask rest)
      -> std::conditional_t<std::is_integral_v<Mask>, std::uint64_t, uint128> {
    if constexpr (!std::is_integral_v<Mask> && !remembers) {
      if (const unsigned size = count_bits(rest); size <= 63)
        return count_parts(narrowed(rest), (std::uint64_t{1} << size) - 1);
    }
    decltype(count_parts(moves, rest)) product = 1;
    while (rest) {
      Mask part = moves.above[lowest_bit(rest)] & rest;
      for (bool may_join = true; may_join;) {
        // A cone that missed the part is worth another look only if it meets what the part has gained since.
        Mask missed{};
        for (Mask others = rest & ~part; others;) {
          const Mask cone = moves.above[lowest_bit(others)] & rest;
          others &= ~cone;
          const bool meets = static_cast<bool>(cone & part);
          part |= meets ? cone : Mask{};
          missed |= meets ? Mask{} : cone;
        }
        may_join = static_cast<bool>(missed & part);
      }
      rest &= ~part;
      const unsigned size = count_bits(part);
      if constexpr (std::is_integral_v<Mask>) {
        product *= size <= 2 ? size + 1 : split(moves, part, size);
      } else {
        product = checked_multiply<uint128>(product, size <= 2 ? size + 1 : count_wide(part, size));
      }
    }
    return product;
  }

  template <class Poset, class Mask>
  auto split(const Poset& moves, const Mask& part, unsigned size) -> decltype(count_parts(moves, part)) {
    unsigned best = 0;
    unsigned comparable = 0;
    for_each_bit(part, [&](unsigned bit) {
      const unsigned lower = count_bits(moves.below[bit] & part);
      const unsigned upper = count_bits(moves.above[bit] & part);
      best = std::max(best, (unsigned{square_roots.of[lower]} + square_roots.of[upper]) << 16 | bit);
      comparable += lower;
    });
    // With under three pairs that cannot be compared, every antichain is empty, a move or such a pair.
    if (const unsigned apart = size * (size + 1) / 2 - comparable; apart < 3) return 1 + size + apart;
    return checked_add(count_parts(moves, part & ~moves.below[best & 0xffff]),
                       count_parts(moves, part & ~moves.above[best & 0xffff]));
  }

  uint128 count_wide(const mask& part, unsigned size) {
    const auto count = [&] {
      return size > 63 ? split(wide_, part, size)
                       : split(narrowed(part), (std::uint64_t{1} << size) - 1, size);
    };
    if (!remembers) return count();
    entry& slot = memo_[hash_bits(part) >> 53];
    if (slot.generation != generation_ || !(slot.part == part)) slot = {part, generation_, count()};
    return slot.ideals;
  }

  const poset<std::uint64_t, 63>& narrowed(const mask& part) {
    const auto packed = [&](const mask& moves) {
      std::uint64_t bits = 0;
      for (unsigned limb = Limbs; limb-- > 0;)
        bits = bits << count_bits(part.limb[limb]) | extract_bits(moves.limb[limb], part.limb[limb]);
      return bits;
    };
    unsigned p = 0;
    for_each_bit(part, [&](unsigned bit) {
      narrow_.below[p] = packed(wide_.below[bit]);
      narrow_.above[p++] = packed(wide_.above[bit]);
    });
    return narrow_;
  }

  const cut_graph& graph_;
  leaf_order sorted_;
  /// By row and node; `capacity` where there is no such move.
  std::vector<std::uint16_t> numbers_;
  std::vector<std::uint16_t> next_;
  move moves_[capacity + 1] = {};
  unsigned size_ = 0;
  mask alone_[capacity] = {};
  poset<mask, capacity> wide_{};
  poset<std::uint64_t, 63> narrow_{};
  std::vector<entry> memo_;
  std::uint64_t generation_ = 0;
};

}  // namespace uhs::detail
