#pragma once

#include <algorithm>
#include <cstdint>

#include <uhs/exact/enclosure.hpp>

namespace uhs {

/// All real numbers between two fixed-point bounds, each below 64 in size. Every operation rounds outwards,
/// so the result holds the true value for every choice of operands.
class interval {
 public:
  static constexpr unsigned bits = 56;

  constexpr interval(std::int64_t numerator = 0, std::int64_t denominator = 1)  // NOLINT: as for int
      : low_(rounded_down(numerator * unit, denominator)),
        high_(-rounded_down(-numerator * unit, denominator)) {}

  static constexpr interval pi() {
    const enclosure<int128> value = enclose_pi<int128>(bits);
    return from_units(value.centre - value.radius, value.centre + value.radius);
  }

  /// The least interval that holds both.
  friend constexpr interval hull(const interval& a, const interval& b) {
    return from_units(std::min(a.low_, b.low_), std::max(a.high_, b.high_));
  }
  /// Whether every number of `a` is less than every number of `b`.
  friend constexpr bool is_below(const interval& a, const interval& b) { return a.high_ < b.low_; }

  constexpr interval operator-() const { return from_units(-high_, -low_); }
  friend constexpr interval operator+(const interval& a, const interval& b) {
    return from_units(a.low_ + b.low_, a.high_ + b.high_);
  }
  friend constexpr interval operator-(const interval& a, const interval& b) { return a + -b; }
  friend constexpr interval operator*(const interval& a, const interval& b) {
    const auto [least, greatest] =
        std::minmax({a.low_ * b.low_, a.low_ * b.high_, a.high_ * b.low_, a.high_ * b.high_});
    return from_units(rounded_down(least, unit), -rounded_down(-greatest, unit));
  }
  friend constexpr interval operator/(const interval& a, const interval& b) {
    if (b.low_ <= 0) throw input_error("an interval's divisor must be positive");
    return a * from_units(unit * unit / b.high_, -rounded_down(-unit * unit, b.low_));
  }

 private:
  static constexpr int128 unit = int128{1} << bits;

  static constexpr int128 rounded_down(int128 numerator, int128 denominator) {
    return numerator / denominator - (numerator % denominator < 0 ? 1 : 0);
  }
  static constexpr interval from_units(int128 low, int128 high) {
    if (std::max(-low, high) >= 64 * unit) throw limit_error("an interval has grown past 64");
    interval result;
    result.low_ = low;
    result.high_ = high;
    return result;
  }

  int128 low_;
  int128 high_;
};

namespace detail {

/// 1 - r(0) x^2 (1 - r(1) x^2 (...)), where each ratio r is at most 1 and |x| < 1. The terms alternate and
/// shrink, so whatever is left out after `terms` of them lies in [0, 1].
template <class Ratio>
constexpr interval alternating_series(const interval& x, std::int64_t terms, Ratio ratio) {
  const interval square = x * x;
  if (!is_below(square, 1)) throw input_error("a series needs an argument below 1");
  interval rest = hull(interval(0), interval(1));
  for (std::int64_t k = terms - 1; k >= 0; --k) rest = 1 - ratio(k) * square * rest;
  return rest;
}

/// The sum of (-1)^k x^(2k) n! / (n + 2k)!.
constexpr interval factorial_series(const interval& x, std::int64_t n) {
  return alternating_series(x, 8,
                            [n](std::int64_t k) { return interval(1, (n + 2 * k + 1) * (n + 2 * k + 2)); });
}

}  // namespace detail

/// These take |x| < 1.
constexpr interval cosine(const interval& x) { return detail::factorial_series(x, 0); }
/// sin x / x.
constexpr interval sinc(const interval& x) { return detail::factorial_series(x, 1); }
constexpr interval arc_tangent(const interval& x) {
  return x * detail::alternating_series(x, 20, [](std::int64_t k) { return interval(2 * k + 1, 2 * k + 3); });
}

}  // namespace uhs
