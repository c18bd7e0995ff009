#pragma once

#include <cstdint>
#include <span>

#include <uhs/core/shape.hpp>

namespace uhs::detail {

/// Words that differ only in their last few letters make a block, which fits one 64-bit mask.
/// For sigma = 2, 4 and 8 the blocks are the limbs of a word_set.
struct block_layout {
  explicit block_layout(unsigned sigma) {
    for (; size * sigma <= 64; size *= sigma) ++letters;
    full = ~std::uint64_t{0} >> (64 - size);
  }

  /// Smaller shapes take the constexpr route.
  bool suits(shape s) const { return s.w >= letters + 2; }

  std::uint64_t read(std::span<const std::uint64_t> limbs, std::uint64_t block) const {
    const std::uint64_t at = block * size;
    const std::uint64_t high = at % 64 + size > 64 ? limbs[at / 64 + 1] << (64 - at % 64) : 0;
    return (limbs[at / 64] >> (at % 64) | high) & full;
  }

  /// Threads may share a table if each takes whole runs of 64 blocks.
  void add(std::span<std::uint64_t> limbs, std::uint64_t block, std::uint64_t mask) const {
    const std::uint64_t at = block * size;
    if (size == 64) {
      limbs[block] = mask;  // Reading first would fault each fresh page in twice.
      return;
    }
    limbs[at / 64] |= mask << (at % 64);
    if (at % 64 + size > 64) limbs[at / 64 + 1] |= mask >> (64 - at % 64);
  }

  unsigned letters = 0;
  unsigned size = 1;
  std::uint64_t full = 0;
};

}  // namespace uhs::detail
