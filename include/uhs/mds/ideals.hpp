#pragma once

#include <uhs/core/integers.hpp>
#include <uhs/mds/move_poset.hpp>

namespace uhs::detail {

inline constexpr unsigned most_moves = 2048;

/// 16 times the square root of n, rounded down.
inline constexpr struct square_root_table {
  std::uint16_t of[most_moves + 1]{};
  constexpr square_root_table() {
    for (unsigned n = 0, root = 0; n <= most_moves; of[n++] = static_cast<std::uint16_t>(root)) {
      while ((root + 1) * (root + 1) <= 256 * n) ++root;
    }
  }
} square_roots;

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

  static constexpr unsigned memo_bits(unsigned size) {
    return size <= 64 ? 6 : size <= 192 ? 8 : size <= 320 ? 11 : 15;
  }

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
    const unsigned size = count_bits(part);
    if (size <= 2) return size + 1;
    entry& slot = memo_[hash_bits(part) >> (64 - memo_bits(size_))];
    if (slot.part == part) return slot.ideals;
    // A pivot should take much away on both sides. Square roots strike the balance that branches least.
    unsigned best = 0;  // The score, then the pivot in the low bits.
    unsigned comparable = 0;
    for_each_bit(part, [&](unsigned bit) {
      const unsigned lower = count_bits(below_[bit + 1] & part);
      const unsigned upper = count_bits(above_[bit + 1] & part);
      const unsigned offer = (unsigned{square_roots.of[lower]} + square_roots.of[upper]) << 16 | (bit + 1);
      best = offer > best ? offer : best;
      comparable += lower;
    });
    const unsigned pivot = best & 0xffff;
    const bool chain = 2 * comparable == size * (size + 1);
    const uint128 ideals =
        chain ? size + 1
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
  return with_mask<1, 3, 5, 12, most_moves / 64>(
      poset.size(), [&]<class Mask>(std::type_identity<Mask>) { return ideal_counter<Mask>(poset).count(); });
}

}  // namespace uhs::detail
