#pragma once

#include <cstdint>
#include <type_traits>

#include <uhs/core/error.hpp>

/// Fixed-width bit sets. Up to 64 bits they are plain integers, which constant evaluation handles far faster
/// than any class; std::bitset is neither constexpr nor able to find its lowest bit.
namespace uhs::detail {

template <unsigned Limbs>
struct wide_mask {
  std::uint64_t limb[Limbs];

  constexpr wide_mask& operator|=(const wide_mask& other) {
    for (unsigned i = 0; i < Limbs; ++i) limb[i] |= other.limb[i];
    return *this;
  }
  constexpr wide_mask& operator&=(const wide_mask& other) {
    for (unsigned i = 0; i < Limbs; ++i) limb[i] &= other.limb[i];
    return *this;
  }
  friend constexpr wide_mask operator|(wide_mask a, const wide_mask& b) { return a |= b; }
  friend constexpr wide_mask operator&(wide_mask a, const wide_mask& b) { return a &= b; }
  friend constexpr wide_mask operator~(wide_mask a) {
    for (unsigned i = 0; i < Limbs; ++i) a.limb[i] = ~a.limb[i];
    return a;
  }
  friend constexpr bool operator==(const wide_mask& a, const wide_mask& b) {
    std::uint64_t difference = 0;
    for (unsigned i = 0; i < Limbs; ++i) difference |= a.limb[i] ^ b.limb[i];
    return difference == 0;
  }
  constexpr explicit operator bool() const { return !(*this == wide_mask{}); }
};

constexpr bool has_bit(std::uint64_t mask, unsigned i) { return (mask >> i & 1) != 0; }
constexpr void set_bit(std::uint64_t& mask, unsigned i) { mask |= std::uint64_t{1} << i; }
constexpr unsigned lowest_bit(std::uint64_t mask) { return static_cast<unsigned>(__builtin_ctzll(mask)); }
constexpr unsigned count_bits(std::uint64_t mask) {
  return static_cast<unsigned>(__builtin_popcountll(mask));
}
constexpr std::uint64_t hash_bits(std::uint64_t mask) { return mask * 0x9e3779b97f4a7c15; }

template <unsigned Limbs>
constexpr bool has_bit(const wide_mask<Limbs>& mask, unsigned i) {
  return (mask.limb[i / 64] >> (i % 64) & 1) != 0;
}
template <unsigned Limbs>
constexpr void set_bit(wide_mask<Limbs>& mask, unsigned i) {
  mask.limb[i / 64] |= std::uint64_t{1} << (i % 64);
}
template <unsigned Limbs>
constexpr unsigned lowest_bit(const wide_mask<Limbs>& mask) {
  unsigned i = 0;
  while (i + 1 < Limbs && mask.limb[i] == 0) ++i;
  return 64 * i + lowest_bit(mask.limb[i]);
}
template <unsigned Limbs>
constexpr unsigned count_bits(const wide_mask<Limbs>& mask) {
  unsigned count = 0;
  for (const std::uint64_t limb : mask.limb) count += count_bits(limb);
  return count;
}
template <unsigned Limbs>
constexpr std::uint64_t hash_bits(const wide_mask<Limbs>& mask) {
  std::uint64_t hash = 0;
  for (const std::uint64_t limb : mask.limb) hash = hash_bits((hash >> 29 | hash << 35) ^ limb);
  return hash;
}

template <class Visit>
constexpr void for_each_bit(std::uint64_t mask, Visit&& visit) {
  for (; mask != 0; mask &= mask - 1) visit(static_cast<unsigned>(__builtin_ctzll(mask)));
}
template <unsigned Limbs, class Visit>
constexpr void for_each_bit(const wide_mask<Limbs>& mask, Visit&& visit) {
  for (unsigned i = 0; i < Limbs; ++i) {
    for (std::uint64_t rest = mask.limb[i]; rest != 0; rest &= rest - 1) visit(64 * i + lowest_bit(rest));
  }
}

/// Calls f(std::type_identity<Mask>) with the first mask, of the listed numbers of limbs, that has `bits`
/// bits.
template <unsigned Limbs, unsigned... Wider, class F>
constexpr auto with_mask(std::uint64_t bits, F&& f) {
  using mask = std::conditional_t<Limbs == 1, std::uint64_t, wide_mask<Limbs>>;
  if (bits <= std::uint64_t{64} * Limbs) return f(std::type_identity<mask>{});
  if constexpr (sizeof...(Wider) > 0) return with_mask<Wider...>(bits, f);
  throw limit_error("the graph is too large for exhaustive methods");
}

}  // namespace uhs::detail
