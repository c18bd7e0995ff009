#pragma once

#include <algorithm>
#include <cstring>
#include <string_view>

#include <uhs/core/word.hpp>

namespace uhs::detail {

/// For a character or a vector of them, in lower case.
constexpr auto is_base(auto lower) {
  return (lower == 'a') | (lower == 'c') | (lower == 'g') | ((lower | 1) == 'u');
}

/// Writes that many vectors of letters, and gives whether they were all bases.
template <unsigned Count>
bool code_vectors(const char* text, letter* to) {
  using bytes [[gnu::vector_size(16)]] = std::uint8_t;
  using wide [[gnu::vector_size(16)]] = std::uint64_t;  // Bytes cannot be shifted.
  wide all = ~wide{};
#pragma GCC unroll 4
  for (std::size_t at = 0; at < Count * sizeof(bytes); at += sizeof(bytes)) {
    wide lower;
    std::memcpy(&lower, text + at, sizeof lower);
    lower |= 0x2020202020202020;
    all &= reinterpret_cast<wide>(is_base(reinterpret_cast<bytes>(lower)));
    const wide coded = (lower >> 1 ^ lower >> 2) & 0x0303030303030303;
    std::memcpy(to + at, &coded, sizeof coded);
  }
  return (all[0] & all[1]) == ~std::uint64_t{0};
}

/// Writes letters for as long as the text has A, C, G, T or U, in either case, and gives how many that were.
/// `to` has room for the whole text, and the rest of it may get any letters.
[[gnu::flatten]] inline std::size_t code_dna(std::string_view text, letter* to) {
  const char* const from = text.data();
  const std::size_t size = text.size();
  std::size_t taken = 0;
  while (taken + 64 <= size && code_vectors<4>(from + taken, to + taken)) taken += 64;
  while (size >= 16 && taken < size) {
    const std::size_t at = std::min(taken, size - 16);
    if (!code_vectors<1>(from + at, to + at)) break;
    taken = at + 16;
  }
  for (; taken < size && is_base(from[taken] | 0x20) != 0; ++taken)
    to[taken] = static_cast<letter>((from[taken] >> 1 ^ from[taken] >> 2) & 3);
  return taken;
}

}  // namespace uhs::detail
