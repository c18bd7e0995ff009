#pragma once

#include <cstdint>

#include <uhs/sampling/cpu.hpp>

namespace uhs::detail {

/// 64-bit masks side by side in a vector of GCC and Clang.
template <unsigned Width>
struct lane_vector {
  using type [[gnu::vector_size(8 * Width)]] = std::uint64_t;
};

#if defined(__x86_64__)
inline const bool has_pext = vector_level() > 0;
#endif

/// The bits at the marked places, packed into the low bits.
inline std::uint64_t extract_bits(std::uint64_t bits, std::uint64_t places) {
  std::uint64_t packed = 0;
#if defined(__x86_64__)
  if (has_pext) [[likely]] {  // As assembly, so that callers need not be compiled twice.
    __asm__ volatile("pextq %2, %1, %0" : "=r"(packed) : "r"(bits), "r"(places));
    return packed;
  }
#endif
  for (bits &= places; bits != 0; bits &= bits - 1)
    packed |= std::uint64_t{1} << __builtin_popcountll(places & ((bits & -bits) - 1));
  return packed;
}

/// Packs the bits at every Stride-th place, as marked by `places`, into the low bits.
class bit_gatherer {
 public:
  explicit bit_gatherer(std::uint64_t places) : places_(places) {}

  /// In each lane; no other bits may be set. Stride is 2, 4, or 0 for any other.
  template <unsigned Stride, class Lanes>
  void pack(Lanes& bits) const {
    if constexpr (Stride == 2) {
      bits = (bits >> 1 | bits >> 2) & 0x3333333333333333;
      bits = (bits | bits >> 2) & 0x0f0f0f0f0f0f0f0f;
      bits = (bits | bits >> 4) & 0x00ff00ff00ff00ff;
      bits = (bits | bits >> 8) & 0x0000ffff0000ffff;
      bits = (bits | bits >> 16) & 0x00000000ffffffff;
    } else if constexpr (Stride == 4) {
      bits = (bits >> 3 | bits >> 6) & 0x0303030303030303;
      bits = (bits | bits >> 6) & 0x000f000f000f000f;
      bits = (bits | bits >> 12) & 0x000000ff000000ff;
      bits = (bits | bits >> 24) & 0x000000000000ffff;
    } else {
      bits[0] = extract_bits(bits[0], places_);
    }
  }

 private:
  std::uint64_t places_;
};

}  // namespace uhs::detail
