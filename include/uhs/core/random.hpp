#pragma once

#include <cstdint>

#include <uhs/core/integers.hpp>

namespace uhs::detail {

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

}  // namespace uhs::detail
