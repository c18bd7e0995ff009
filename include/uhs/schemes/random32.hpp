#pragma once

#include <cstdint>

#include <uhs/schemes/minimizer.hpp>

namespace uhs {

/// Orders k-mers by a seeded 32-bit hash. As in random_order, a polynomial in the letters rolls along a text,
/// and a bijection then scatters it; but a vector holds twice as many, and AVX2 can multiply them.
struct random32_order {
  static constexpr std::uint32_t base = 0x915f77f5;
  static constexpr std::uint32_t spread = 0x9e3779b1;
  std::uint64_t seed = 0;

  constexpr std::uint32_t salt() const { return static_cast<std::uint32_t>(random_order{seed}.salt()); }
  constexpr std::uint32_t key_of(std::uint32_t polynomial) const { return (polynomial ^ salt()) * spread; }
  static constexpr std::uint32_t polynomial_of(letter_view kmer) {
    std::uint32_t polynomial = 0;
    for (const letter x : kmer) polynomial = polynomial * base + x;
    return polynomial;
  }
  constexpr std::uint32_t operator()(letter_view kmer) const { return key_of(polynomial_of(kmer)); }
};

}  // namespace uhs
