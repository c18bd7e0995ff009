#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

#include <uhs/mds/mask.hpp>
#include <uhs/runtime/blocks.hpp>
#include <uhs/runtime/memory.hpp>
#include <uhs/runtime/threads.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/mykkeltveit.hpp>

/// The named sets again, for large w. Each refuses at once a table that does not fit in memory.
namespace uhs {
namespace detail {

/// The sign of Im P at all words of a block at once, or at their rotations. A block's sums are one base plus
/// fixed offsets, so a search in the sorted offsets gives the whole mask.
class block_signs {
 public:
  struct masks {
    std::uint64_t positive;
    std::uint64_t zero;
  };

  /// `turns` is 0 for the words, 1 for their rotations.
  block_signs(const node_signs& signs, shape s, const block_layout& layout, unsigned turns)
      : signs_(signs), size_(layout.size), divisor_(turns == 0 ? s.sigma : 1), nodes_(node_count(s)) {
    const unsigned head = (s.w - layout.letters) / 2;
    const unsigned shift = turns * (s.w - 1);
    heads_ = signs.partial_sums(shift, head);
    middles_ = signs.partial_sums(shift + head, s.w - layout.letters - head);
    const buffer<std::int64_t> offsets = signs.partial_sums(shift + s.w - layout.letters, layout.letters);
    std::vector<unsigned> words(size_);
    std::iota(words.begin(), words.end(), 0U);
    std::ranges::sort(words, {}, [&](unsigned i) { return offsets[i]; });
    sorted_.fill(std::numeric_limits<std::int64_t>::max());
    for (unsigned rank = size_; rank-- > 0;) {
      sorted_[rank] = offsets[words[rank]];
      from_rank_[rank] = from_rank_[rank + 1] | std::uint64_t{1} << words[rank];
    }
  }

  std::uint64_t middles() const { return middles_.size(); }

  masks at(std::uint64_t head, std::uint64_t middle) const {
    const std::int64_t base = heads_[head] + middles_[middle];
    const std::int64_t low = -base - signs_.error();
    const std::int64_t high = -base + signs_.error();
    if (low > sorted_[size_ - 1]) return {0, 0};
    if (high < sorted_[0]) return {from_rank_[0], 0};
    unsigned below = 0;
    for (unsigned step = 32; step > 0; step /= 2) below += sorted_[below + step - 1] < low ? step : 0;
    unsigned near = below;
    while (sorted_[near] <= high) ++near;
    masks found{from_rank_[near], 0};
    for_each_bit(from_rank_[below] & ~from_rank_[near], [&](unsigned i) {
      const int sign = signs_.sign_near_axis(((head * middles() + middle) * size_ + i) / divisor_ % nodes_);
      if (sign >= 0) set_bit(sign > 0 ? found.positive : found.zero, i);
    });
    return found;
  }

 private:
  const node_signs& signs_;
  unsigned size_;
  unsigned divisor_;
  std::uint64_t nodes_;
  buffer<std::int64_t> heads_;
  buffer<std::int64_t> middles_;
  std::array<std::int64_t, 65> sorted_{};
  std::array<std::uint64_t, 65> from_rank_{};
};

}  // namespace detail

inline word_set large_mykkeltveit(shape s, rotation origin = rotation::least) {
  validate(s);
  const detail::block_layout layout(s.sigma);
  if (!layout.suits(s)) return mykkeltveit(s, origin);
  word_set set = detail::large_word_set(s);
  const detail::node_signs signs(s);
  const detail::block_signs words(signs, s, layout, 0);
  const detail::block_signs rotations(signs, s, layout, 1);
  const std::uint64_t blocks = set.universe() / layout.size;
  constexpr std::uint64_t run = 1 << 14;
  tbb::parallel_for(std::uint64_t{0}, blocks, run, [&](std::uint64_t first) {
    std::uint64_t head = first / words.middles();
    std::uint64_t middle = first % words.middles();
    for (std::uint64_t block = first; block < std::min(first + run, blocks); ++block) {
      const auto here = words.at(head, middle);
      if (here.positive != layout.full) {
        const auto next = rotations.at(head, middle);
        std::uint64_t members = ~here.positive & next.positive;
        detail::for_each_bit(here.zero & next.zero, [&](unsigned i) {
          if (detail::mykkeltveit_holds(block * layout.size + i, 0, 0, s, origin))
            detail::set_bit(members, i);
        });
        layout.add(set.limbs(), block, members);
      }
      if (++middle == words.middles()) {
        middle = 0;
        ++head;
      }
    }
  });
  return set;
}

inline word_set large_champarnaud(shape s) {
  word_set set = detail::large_word_set(s);
  detail::for_each_champarnaud_word(s, [&](word_code x) { set.insert(x); });
  return set;
}

inline word_set large_forbidden(shape s, std::optional<unsigned> zeros = std::nullopt) {
  const unsigned d = forbidden_zeros(s, zeros);
  word_set set = detail::large_word_set(s);
  detail::for_each_forbidden_word(s, d, [&](word_code x) { set.insert(x); });
  return set;
}

}  // namespace uhs
