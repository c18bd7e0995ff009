#pragma once

#include <cstdint>

#include <uhs/core/integers.hpp>
#include <uhs/exact/unbounded_integer.hpp>

namespace uhs {

/// A real number that lies within `radius` of `centre`, both in units of 2^-bits.
template <class Int>
struct enclosure {
  Int centre = 0;
  Int radius = 0;

  /// The sign, or 0 if the enclosure holds both signs.
  constexpr int sign() const { return centre > radius ? 1 : centre < -radius ? -1 : 0; }
  constexpr enclosure& add(const enclosure& other, const Int& times) {
    centre += other.centre * times;
    // Not ?:, whose temporary GCC 12 frees twice in a constant expression.
    if (times < 0) {
      radius += other.radius * -times;
    } else {
      radius += other.radius * times;
    }
    return *this;
  }
};

namespace detail {

/// The most bits at which int128 holds the products below.
inline constexpr unsigned native_bits = 60;

/// atan(p/q) if alternating, otherwise atanh(p/q), for 0 <= p/q <= 1/3.
/// The power is off by less than 2 units, so each term, and the tail, by less than 3.
template <class Int>
constexpr enclosure<Int> arc_series(std::uint64_t p, std::uint64_t q, bool alternating, unsigned bits) {
  Int sum = 0;
  unsigned radius = 3;
  Int odd_power = (Int(1) << bits) * p / q;
  for (unsigned n = 1; odd_power != 0; n += 2, radius += 3) {
    if (alternating && n % 4 == 3) {
      sum -= odd_power / n;
    } else {
      sum += odd_power / n;
    }
    odd_power = odd_power * p / q * p / q;
  }
  return {sum, Int(radius)};
}

/// The sign of a number known not to be zero. enclose(bits) is asked for ever more bits.
template <class Enclose>
constexpr int refined_sign(Enclose&& enclose) {
  for (unsigned bits = 2 * native_bits;; bits *= 2) {
    if (const int sign = enclose(bits).sign(); sign != 0) return sign;
  }
}

}  // namespace detail

/// Machin's formula.
template <class Int>
constexpr enclosure<Int> enclose_pi(unsigned bits) {
  return enclosure<Int>{}
      .add(detail::arc_series<Int>(1, 5, true, bits), 16)
      .add(detail::arc_series<Int>(1, 239, true, bits), -4);
}

/// ln n for 1 <= n < 2^62.
template <class Int>
constexpr enclosure<Int> enclose_ln(std::uint64_t n, unsigned bits) {
  if (n == 0) throw input_error("ln 0 is undefined");
  const int doublings = 63 - __builtin_clzll(n);
  const std::uint64_t base = std::uint64_t{1} << doublings;
  return enclosure<Int>{}
      .add(detail::arc_series<Int>(1, 3, false, bits), 2 * doublings)
      .add(detail::arc_series<Int>(n - base, n + base, false, bits), 2);
}

/// sin(2 pi k / n), given pi at the same number of bits.
template <class Int>
constexpr enclosure<Int> enclose_sin(std::uint64_t k, std::uint64_t n, const enclosure<Int>& pi,
                                     unsigned bits) {
  std::uint64_t half_turns = 2 * (k % n);  // The angle is pi * half_turns / n; fold it into [0, pi/2].
  const int sign = half_turns > n ? -1 : 1;
  half_turns %= n;
  if (2 * half_turns > n) half_turns = n - half_turns;
  const Int angle = pi.centre * half_turns / n;
  const Int square = (angle * angle) >> bits;
  // The angle's error passes through a slope of at most 1. Each term, and the tail, is off by less than 3.
  Int sum = 0;
  unsigned radius = 4;
  Int term = angle;
  for (std::uint64_t i = 1; term != 0; i += 2, radius += 3) {
    if (i % 4 == 1) {
      sum += term;
    } else {
      sum -= term;
    }
    term = ((term * square) >> bits) / ((i + 1) * (i + 2));
  }
  return {sum * sign, pi.radius + Int(radius)};
}

/// The sign of a * ln(n) - b, exactly. ln n is irrational for n >= 2, so refining ends.
template <class Int>
constexpr int sign_of_log_difference(const Int& a, std::uint64_t n, const Int& b) {
  if (a == 0 || n == 1) return b > 0 ? -1 : b < 0 ? 1 : 0;
  using exact = detail::unbounded_integer;
  return detail::refined_sign([&](unsigned bits) {
    return enclosure<exact>{-exact::of(b) << bits, 0}.add(enclose_ln<exact>(n, bits), exact::of(a));
  });
}

}  // namespace uhs
