#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <uhs/sampling/dna_letters.hpp>
#include <uhs/sampling/pieces.hpp>

namespace uhs {

/// The bases that the codes 0 to 3 stand for.
enum class base_order : std::uint8_t { acgt, actg };

/// A number of bases that an initialiser cannot leave out. One that was never set is past the end of any
/// bytes.
class base_count {
 public:
  constexpr explicit base_count() = default;
  constexpr base_count(std::size_t count) : count_(count) {}
  constexpr operator std::size_t() const { return count_; }

 private:
  std::size_t count_ = ~std::size_t{0};
};

/// A view of bases that are packed four to a byte, the first in the two lowest bits.
struct packed_dna {
  std::span<const std::uint8_t> bytes;
  /// The bytes cannot tell this, since the last may be part full.
  base_count size;
  /// How many bases of the bytes come before the view.
  std::size_t first = 0;
  base_order order = base_order::acgt;
};

namespace detail {

/// Turns the codes of a byte, or of a vector of bytes, from this order to ACGT, or back.
template <class Bytes>
void swap_order(Bytes& codes, base_order order) {
  if (order == base_order::actg) codes = static_cast<Bytes>(codes ^ (codes >> 1 & 0x55));
}

}  // namespace detail

/// The bytes for a packed_dna. There is no code for N, which is an input_error.
inline std::vector<std::uint8_t> pack_dna(std::string_view text, base_order order = base_order::acgt) {
  std::vector<std::uint8_t> bytes((text.size() + 3) / 4);
  letter coded[1024];
  for (std::size_t first = 0; first < text.size(); first += sizeof coded) {
    const std::string_view piece = text.substr(first, sizeof coded);
    if (const std::size_t count = detail::code_dna(piece, coded); count < piece.size())
      throw input_error("character " + std::to_string(first + count + 1) + " is not A, C, G, T or U");
    for (std::size_t i = 0; i < piece.size(); ++i)
      bytes[(first + i) / 4] |= static_cast<std::uint8_t>(coded[i] << (i % 4 * 2));
  }
  for (std::uint8_t& byte : bytes) detail::swap_order(byte, order);
  return bytes;
}

namespace detail {

/// Writes four letters for each byte.
[[gnu::flatten]] inline void unpack_dna(std::span<const std::uint8_t> packed, base_order order, letter* to) {
  using bytes [[gnu::vector_size(16)]] = std::uint8_t;
  if (packed.size() < sizeof(bytes)) {
    for (std::uint8_t byte : packed) {
      swap_order(byte, order);
      for (unsigned i = 0; i < 4; ++i) *to++ = byte >> (2 * i) & 3;
    }
    return;
  }
  using shuffle = shuffler<std::uint8_t, sizeof(bytes)>;
  for (std::size_t next = 0; next < packed.size(); next += sizeof(bytes)) {
    const std::size_t at = std::min(next, packed.size() - sizeof(bytes));
    bytes read;
    std::memcpy(&read, packed.data() + at, sizeof read);
    swap_order(read, order);
    shuffle::whole fours[4] = {read & 3, read >> 2 & 3, read >> 4 & 3, read >> 6};
    shuffle::interleave_four(fours);
#pragma GCC unroll 4
    for (unsigned i = 0; i < 4; ++i) std::memcpy(to + 4 * at + i * sizeof read, &fours[i], sizeof read);
  }
}

}  // namespace detail
}  // namespace uhs
