#pragma once

#include <cstdint>
#include <string>

#include <uhs/core/error.hpp>

namespace uhs {

__extension__ using int128 = __int128;
__extension__ using uint128 = unsigned __int128;

inline std::string to_decimal(uint128 value) {
  std::string digits;
  do {
    digits.insert(digits.begin(), static_cast<char>('0' + value % 10));
    value /= 10;
  } while (value != 0);
  return digits;
}

namespace detail {

template <class Int>
constexpr Int checked_add(Int a, Int b) {
  if (__builtin_add_overflow(a, b, &a)) throw limit_error("a count is too large for its integer type");
  return a;
}

template <class Int>
constexpr Int checked_multiply(Int a, Int b) {
  if (__builtin_mul_overflow(a, b, &a)) throw limit_error("a count is too large for its integer type");
  return a;
}

/// The caller picks an Int that holds the result.
template <class Int = std::uint64_t>
constexpr Int power(const Int& base, unsigned exponent) {
  Int result = 1;
  for (unsigned i = 0; i < exponent; ++i) result *= base;
  return result;
}

constexpr unsigned totient(unsigned n) {
  unsigned result = n;
  for (unsigned p = 2; n > 1; ++p) {
    if (n % p == 0) result -= result / p;
    while (n % p == 0) n /= p;
  }
  return result;
}

}  // namespace detail
}  // namespace uhs
