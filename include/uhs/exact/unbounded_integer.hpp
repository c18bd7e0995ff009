#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>

#include <uhs/core/buffer.hpp>
#include <uhs/core/integers.hpp>

namespace uhs::detail {

/// A signed integer of any size, with the operations that enclosures need. They round as the built-in ones
/// do. Boost's integers are either bounded or not constexpr, and their headers are over twice as long as all
/// else that a set needs.
class unbounded_integer {
  using limb = std::uint64_t;

 public:
  constexpr unbounded_integer() = default;
  constexpr unbounded_integer(int128 value) : unbounded_integer(value < 0, 2) {
    const uint128 magnitude = negative_ ? -static_cast<uint128>(value) : static_cast<uint128>(value);
    limb* const to = limbs_.data();
    to[0] = static_cast<limb>(magnitude);
    to[1] = static_cast<limb>(magnitude >> 64);
    trim();
  }

  /// From any integer type whose division rounds towards zero, such as Boost's.
  template <class Int>
  static constexpr unbounded_integer of(Int value) {
    constexpr unsigned step = 62;
    constexpr std::int64_t base = std::int64_t{1} << step;
    unbounded_integer result;
    for (unsigned bits = 0; value != 0; bits += step) {
      result += unbounded_integer(static_cast<std::int64_t>(value % base)) << bits;
      value = static_cast<Int>(value / base);
    }
    return result;
  }

  friend constexpr std::strong_ordering operator<=>(const unbounded_integer& a, const unbounded_integer& b) {
    if (a.negative_ != b.negative_) return b.negative_ <=> a.negative_;
    return a.negative_ ? compare_magnitudes(b, a) : compare_magnitudes(a, b);
  }
  friend constexpr bool operator==(const unbounded_integer& a, const unbounded_integer& b) {
    return std::is_eq(a <=> b);
  }

  friend constexpr unbounded_integer operator+(const unbounded_integer& a, const unbounded_integer& b) {
    return signed_sum(a, a.negative_, b, b.negative_);
  }
  friend constexpr unbounded_integer operator-(const unbounded_integer& a, const unbounded_integer& b) {
    return signed_sum(a, a.negative_, b, !b.negative_);
  }
  constexpr unbounded_integer operator-() const { return unbounded_integer() - *this; }
  constexpr unbounded_integer& operator+=(const unbounded_integer& other) { return *this = *this + other; }
  constexpr unbounded_integer& operator-=(const unbounded_integer& other) { return *this = *this - other; }

  friend constexpr unbounded_integer operator*(const unbounded_integer& a, const unbounded_integer& b) {
    unbounded_integer product(a.negative_ != b.negative_, a.size_ + b.size_);
    limb* const to = product.limbs_.data();
    const limb* const x = a.limbs_.data();
    const limb* const y = b.limbs_.data();
    for (std::size_t j = 0; j < b.size_; ++j) {
      uint128 carry = 0;
      for (std::size_t i = 0; i < a.size_; ++i, carry >>= 64) {
        carry += uint128{x[i]} * y[j] + to[i + j];
        to[i + j] = static_cast<limb>(carry);
      }
      to[a.size_ + j] = static_cast<limb>(carry);
    }
    product.trim();
    return product;
  }

  /// Rounds towards zero. The divisor is not 0.
  constexpr unbounded_integer operator/(std::uint64_t divisor) const {
    unbounded_integer quotient(negative_, size_);
    limb* const to = quotient.limbs_.data();
    const limb* const x = limbs_.data();
    uint128 rest = 0;
    for (std::size_t i = size_; i-- > 0;) {
      rest = rest << 64 | x[i];
      to[i] = static_cast<limb>(rest / divisor);
      rest -= uint128{to[i]} * divisor;
    }
    quotient.trim();
    return quotient;
  }

  constexpr unbounded_integer operator<<(unsigned bits) const {
    unbounded_integer factor(false, bits / 64 + 1);
    factor.limbs_[bits / 64] = limb{1} << (bits % 64);
    return factor * *this;
  }

  /// Rounds down.
  constexpr unbounded_integer operator>>(unsigned bits) const {
    if (negative_) return -1 - ((-1 - *this) >> bits);
    unbounded_integer result(false, size_);
    limb* const to = result.limbs_.data();
    const limb* const x = limbs_.data();
    uint128 window = 0;
    for (std::size_t i = size_, dropped = bits / 64; i-- > dropped;) {
      window = window << 64 | x[i];
      to[i - dropped] = static_cast<limb>(window >> (bits % 64));
    }
    result.trim();
    return result;
  }

 private:
  constexpr unbounded_integer(bool negative, std::size_t size)
      : limbs_(size), size_(size), negative_(negative) {}

  /// Gives each number one form: its top limb is not 0, and zero is not negative.
  constexpr void trim() {
    const limb* const x = limbs_.data();
    while (size_ > 0 && x[size_ - 1] == 0) --size_;
    if (size_ == 0) negative_ = false;
  }

  static constexpr std::strong_ordering compare_magnitudes(const unbounded_integer& a,
                                                           const unbounded_integer& b) {
    if (a.size_ != b.size_) return a.size_ <=> b.size_;
    const limb* const x = a.limbs_.data();
    const limb* const y = b.limbs_.data();
    for (std::size_t i = a.size_; i-- > 0;) {
      if (x[i] != y[i]) return x[i] <=> y[i];
    }
    return std::strong_ordering::equal;
  }

  /// The sum of the two magnitudes, with the signs given.
  static constexpr unbounded_integer signed_sum(const unbounded_integer& a, bool a_negative,
                                                const unbounded_integer& b, bool b_negative) {
    if (std::is_lt(compare_magnitudes(a, b))) return signed_sum(b, b_negative, a, a_negative);
    unbounded_integer sum(a_negative, a.size_ + 1);
    limb* const to = sum.limbs_.data();
    const limb* const x = a.limbs_.data();
    const limb* const y = b.limbs_.data();
    int128 carry = 0;
    for (std::size_t i = 0; i < a.size_; ++i, carry >>= 64) {
      carry += x[i];
      if (i < b.size_) carry += a_negative == b_negative ? int128{y[i]} : -int128{y[i]};
      to[i] = static_cast<limb>(carry);
    }
    to[a.size_] = static_cast<limb>(carry);
    sum.trim();
    return sum;
  }

  buffer<limb> limbs_;  // The magnitude is the first size_ of them, from the lowest.
  std::size_t size_ = 0;
  bool negative_ = false;
};

}  // namespace uhs::detail
