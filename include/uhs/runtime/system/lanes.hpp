#pragma once

#include <cstdint>

#include <uhs/runtime/system/cpu.hpp>

namespace uhs::detail {

/// 64-bit masks side by side in a vector of GCC and Clang.
template <unsigned Width>
struct lane_vector {
  using type [[gnu::vector_size(8 * Width)]] = std::uint64_t;
};

/// Packs the bits at every `stride`-th place, as marked by `places`, into the low bits.
class bit_gatherer {
 public:
  bit_gatherer(std::uint64_t places, unsigned stride) : places_(places), stride_(stride) {}

  /// In each lane; no other bits may be set. Stride is 2, 4, or 0 for the one given at run time.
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
      bits[0] = packed_one(bits[0]);
    }
  }

 private:
  std::uint64_t packed_one(std::uint64_t bits) const {
    std::uint64_t packed = 0;
#if defined(__x86_64__)
    if (has_pext_) {  // As assembly, so that callers need not be compiled twice.
      __asm__ volatile("pextq %2, %1, %0" : "=r"(packed) : "r"(bits), "r"(places_));
      return packed;
    }
#endif
    for (; bits != 0; bits &= bits - 1)
      packed |= std::uint64_t{1} << static_cast<unsigned>(__builtin_ctzll(bits)) / stride_;
    return packed;
  }

  [[maybe_unused]] std::uint64_t places_;
  unsigned stride_;
#if defined(__x86_64__)
  bool has_pext_ = vector_level() > 0;
#endif
};

}  // namespace uhs::detail
