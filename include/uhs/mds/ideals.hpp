#pragma once

#include <uhs/core/integers.hpp>
#include <uhs/mds/move_poset.hpp>

namespace uhs::detail {

/// Counts the order ideals of a poset. An ideal either holds a pivot and all below it, or lacks it and all
/// above; what is left falls into connected parts, whose counts multiply and are remembered.
template <class Mask>
class ideal_counter {
 public:
  constexpr explicit ideal_counter(const move_poset& poset)
      : size_(poset.size()),
        closure_(std::size_t{2} * (size_ + 1)),
        memo_(std::size_t{1} << memo_bits(size_)) {
    poset.close(below_, above_);
  }

  constexpr uint128 count() {
    Mask all{};
    for (unsigned p = 1; p <= size_; ++p) all |= below_[p];
    return count_parts(all);
  }

 private:
  struct entry {
    Mask part;
    uint128 ideals;
  };

  static constexpr unsigned memo_bits(unsigned size) { return size <= 128 ? 7 : size <= 256 ? 11 : 15; }

  constexpr uint128 count_parts(Mask rest) {
    uint128 product = 1;
    while (rest) {
      // The lowest numbered move is minimal; grow its part through the other minimal moves.
      Mask part = above_[lowest_bit(rest) + 1] & rest;
      for (bool grew = true; grew;) {
        grew = false;
        for (Mask others = rest & ~part; others;) {
          const Mask cone = above_[lowest_bit(others) + 1] & rest;
          others &= ~cone;
          if (cone & part) {
            part |= cone;
            grew = true;
          }
        }
      }
      rest &= ~part;
      product = checked_multiply(product, count_connected(part));
    }
    return product;
  }

  constexpr uint128 count_connected(const Mask& part) {
    if (const unsigned size = count_bits(part); size <= 2) return size + 1;
    entry& slot = memo_[hash_bits(part) >> (64 - memo_bits(size_))];
    if (slot.part == part) return slot.ideals;
    unsigned pivot = 0;
    unsigned best = 0;
    bool chain = true;
    for_each_bit(part, [&](unsigned bit) {
      const Mask lower = below_[bit + 1] & part;
      const Mask upper = above_[bit + 1] & part;
      chain = chain && (lower | upper) == part;
      if (const unsigned score = count_bits(lower) * count_bits(upper); score > best) {
        best = score;
        pivot = bit + 1;
      }
    });
    const uint128 ideals =
        chain ? count_bits(part) + 1
              : checked_add(count_parts(part & ~below_[pivot]), count_parts(part & ~above_[pivot]));
    slot = {part, ideals};
    return ideals;
  }

  unsigned size_;
  buffer<Mask> closure_;
  buffer<entry> memo_;
  Mask* below_ = closure_.data();
  Mask* above_ = below_ + size_ + 1;
};

constexpr uint128 count_ideals(const move_poset& poset) {
  return with_mask<32>(
      poset.size(), [&]<class Mask>(std::type_identity<Mask>) { return ideal_counter<Mask>(poset).count(); });
}

}  // namespace uhs::detail
