#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <vector>

#include <uhs/mds/mask.hpp>
#include <uhs/sets/embedding.hpp>
#include <uhs/sets/mykkeltveit.hpp>
#include "blocks.hpp"

namespace uhs::detail {

/// The signs of node_signs, or of a class like it, at all words of a block at once, or at their rotations. A
/// block's sums are one base plus fixed offsets, so a search in the sorted offsets gives the whole mask.
template <class Signs>
class block_signs {
 public:
  struct masks {
    std::uint64_t positive;
    std::uint64_t zero;
  };

  /// `turns` is 0 for the words, 1 for their rotations.
  block_signs(const Signs& signs, shape s, const block_layout& layout, unsigned turns)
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
    // A product, since a branch here would be mispredicted half of the time.
    for (unsigned step = 32; step > 0; step /= 2)
      below += step * static_cast<unsigned>(sorted_[below + step - 1] < low);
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
  const Signs& signs_;
  unsigned size_;
  unsigned divisor_;
  std::uint64_t nodes_;
  buffer<std::int64_t> heads_;
  buffer<std::int64_t> middles_;
  std::array<std::int64_t, 65> sorted_{};
  std::array<std::uint64_t, 65> from_rank_{};
};

}  // namespace uhs::detail
