#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <uhs/runtime/reader/dna_letters.hpp>
#include <uhs/runtime/sampling/pieces.hpp>

namespace uhs {

/// A view of bases that are packed four to a byte, the first in the two lowest bits. A, C, G and T are 0
/// to 3.
struct packed_dna {
  std::span<const std::uint8_t> bytes;
  /// In bases.
  std::size_t size = 0;
  /// How many bases of the bytes come before the view.
  std::size_t first = 0;
};

/// The bytes for a packed_dna. There is no code for N, which is an input_error.
inline std::vector<std::uint8_t> pack_dna(std::string_view text) {
  std::vector<std::uint8_t> bytes((text.size() + 3) / 4);
  letter coded[1024];
  for (std::size_t first = 0; first < text.size(); first += sizeof coded) {
    const std::string_view piece = text.substr(first, sizeof coded);
    if (const std::size_t count = detail::code_dna(piece, coded); count < piece.size())
      throw input_error("character " + std::to_string(first + count + 1) + " is not A, C, G, T or U");
    for (std::size_t i = 0; i < piece.size(); ++i)
      bytes[(first + i) / 4] |= static_cast<std::uint8_t>(coded[i] << (i % 4 * 2));
  }
  return bytes;
}

namespace detail {

/// Writes four letters for each byte.
[[gnu::flatten, UHS_HOT]] inline void unpack_dna(std::span<const std::uint8_t> packed, letter* to) {
  using bytes [[gnu::vector_size(16)]] = std::uint8_t;
  if (packed.size() < sizeof(bytes)) {
    for (std::size_t i = 0; i < 4 * packed.size(); ++i) to[i] = packed[i / 4] >> (i % 4 * 2) & 3;
    return;
  }
  using shuffle = shuffler<std::uint8_t, sizeof(bytes)>;
  for (std::size_t next = 0; next < packed.size(); next += sizeof(bytes)) {
    const std::size_t at = std::min(next, packed.size() - sizeof(bytes));
    bytes read;
    std::memcpy(&read, packed.data() + at, sizeof read);
    shuffle::whole fours[4] = {read & 3, read >> 2 & 3, read >> 4 & 3, read >> 6};
    shuffle::interleave_four(fours);
    for (unsigned i = 0; i < 4; ++i) std::memcpy(to + 4 * at + i * sizeof read, &fours[i], sizeof read);
  }
}

}  // namespace detail
}  // namespace uhs
