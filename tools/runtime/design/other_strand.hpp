#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

#include <uhs/core/integers.hpp>
#include <uhs/core/strands.hpp>
#include <uhs/mds/mask.hpp>
#include "../system/machine.hpp"

namespace uhs::detail {

/// reverse_complement() for codes of 32 bits, from a table for each half of a word.
class other_strand {
 public:
  explicit other_strand(shape s)
      : of_heads_(table_for({s.sigma, s.w / 2})), of_tails_(table_for({s.sigma, s.w - s.w / 2})) {}

  std::uint32_t operator()(word_code x) const {
    const auto code = static_cast<std::uint32_t>(x);
    const auto heads = static_cast<std::uint32_t>(of_heads_.size());
    const auto tails = static_cast<std::uint32_t>(of_tails_.size());
    return of_tails_[code % tails] * heads + of_heads_[code / tails];
  }

 private:
  static std::vector<std::uint32_t> table_for(shape half) {
    std::vector<std::uint32_t> table(power<std::size_t>(half.sigma, half.w));
    for (word_code x = 0; x < table.size(); ++x)
      table[x] = static_cast<std::uint32_t>(reverse_complement(x, half));
    return table;
  }

  std::vector<std::uint32_t> of_heads_;
  std::vector<std::uint32_t> of_tails_;
};

/// on_either_strand(), for a set of at most 2^32 possible words.
inline word_set with_other_strand(const word_set& set) {
  const other_strand other(set.shape());
  word_set closed = set;
  set.for_each([&](word_code x) { closed.insert(other(x)); });
  return closed;
}

inline bool is_same_on_both_strands(const word_set& set) {
  const other_strand other(set.shape());
  const std::span<const std::uint64_t> limbs = set.limbs();
  std::atomic<bool> is_same = true;
  share_out(limbs.size(), 1 << 10, [&](std::size_t first, std::size_t last) {
    bool all_there = true;
    for (std::size_t limb = first; limb < last; ++limb)
      for_each_bit(limbs[limb], [&](unsigned bit) { all_there &= set.contains(other(limb * 64 + bit)); });
    if (!all_there) is_same = false;
  });
  return is_same;
}

}  // namespace uhs::detail
