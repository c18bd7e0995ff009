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

/// SplitMix64's output function: a bijection that scatters nearby values. Word may be a vector of 64-bit
/// lanes.
template <class Word>
constexpr void scramble_in_place(Word& x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  x ^= x >> 31;
}

constexpr std::uint64_t scramble(std::uint64_t x) {
  scramble_in_place(x);
  return x;
}

/// Seeded random numbers. Unlike <random>, they are constexpr and the same with every standard library.
class random_stream {
 public:
  constexpr explicit random_stream(std::uint64_t seed) : state_(scramble(seed)) {}
  constexpr std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15); }
  template <class Int>
  constexpr Int below(Int bound) {
    return static_cast<Int>((uint128{next()} * bound) >> 64);
  }
  constexpr double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }

 private:
  std::uint64_t state_;
};

}  // namespace detail
}  // namespace uhs
