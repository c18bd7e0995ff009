#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <type_traits>

#include <uhs/core/integers.hpp>

namespace uhs {

/// A rational number in lowest terms, with a positive denominator. Boost's rationals are not constexpr over
/// wide integers. Int must hold the cross products of the operands.
template <class Int>
class basic_fraction {
 public:
  constexpr basic_fraction(const Int& numerator = 0, const Int& denominator = 1) {  // NOLINT: as for int
    if (denominator == 0) throw input_error("a fraction's denominator is zero");
    Int divisor = numerator < 0 ? -numerator : numerator;
    for (Int rest = denominator < 0 ? -denominator : denominator; rest != 0;) {
      const Int next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    if (denominator < 0) divisor = -divisor;
    numerator_ = numerator / divisor;
    denominator_ = denominator / divisor;
  }

  constexpr const Int& numerator() const { return numerator_; }
  constexpr const Int& denominator() const { return denominator_; }

  friend constexpr basic_fraction operator+(const basic_fraction& a, const basic_fraction& b) {
    return {a.numerator_ * b.denominator_ + b.numerator_ * a.denominator_, a.denominator_ * b.denominator_};
  }
  friend constexpr basic_fraction operator-(const basic_fraction& a, const basic_fraction& b) {
    return {a.numerator_ * b.denominator_ - b.numerator_ * a.denominator_, a.denominator_ * b.denominator_};
  }
  friend constexpr basic_fraction operator*(const basic_fraction& a, const basic_fraction& b) {
    return {a.numerator_ * b.numerator_, a.denominator_ * b.denominator_};
  }
  friend constexpr basic_fraction operator/(const basic_fraction& a, const basic_fraction& b) {
    return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
  }
  friend constexpr bool operator==(const basic_fraction&, const basic_fraction&) = default;
  friend constexpr std::strong_ordering operator<=>(const basic_fraction& a, const basic_fraction& b) {
    if (a == b) return std::strong_ordering::equal;
    return a.numerator_ * b.denominator_ < b.numerator_ * a.denominator_ ? std::strong_ordering::less
                                                                         : std::strong_ordering::greater;
  }

 private:
  Int numerator_{};
  Int denominator_{};
};

/// Wide enough to compare any two shares of at most max_words words.
using fraction = basic_fraction<int128>;

/// "p/q", also when q is 1.
template <class Int>
std::string to_string(const basic_fraction<Int>& value) {
  if constexpr (std::is_same_v<Int, int128>) {
    const bool negative = value.numerator() < 0;
    return (negative ? "-" : "") +
           to_decimal(static_cast<uint128>(negative ? -value.numerator() : value.numerator())) + "/" +
           to_decimal(static_cast<uint128>(value.denominator()));
  } else {
    return value.numerator().str() + "/" + value.denominator().str();
  }
}

}  // namespace uhs
