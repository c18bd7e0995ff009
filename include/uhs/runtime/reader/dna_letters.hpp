#pragma once

#include <algorithm>
#include <cstring>
#include <string_view>

#include <uhs/core/word.hpp>
#include <uhs/runtime/system/hot.hpp>

namespace uhs::detail {

/// For a character or a vector of them, in lower case.
constexpr auto is_base(auto lower) {
  return (lower == 'a') | (lower == 'c') | (lower == 'g') | ((lower | 1) == 'u');
}

/// Writes letters for as long as the text has A, C, G, T or U, in either case. Gives how many that were.
[[gnu::flatten, UHS_HOT]] inline std::size_t code_dna(std::string_view text, letter* to) {
  using bytes [[gnu::vector_size(16)]] = std::uint8_t;
  const auto code_of = [](auto lower) { return (lower >> 1 ^ lower >> 2) & 3; };
  std::size_t taken = 0;
  while (text.size() >= sizeof(bytes) && taken < text.size()) {
    const std::size_t at = std::min(taken, text.size() - sizeof(bytes));
    bytes lower;
    std::memcpy(&lower, text.data() + at, sizeof lower);
    lower |= 0x20;
    const auto is_letter = is_base(lower);
    std::uint64_t halves[2];
    std::memcpy(halves, &is_letter, sizeof halves);
    if ((halves[0] & halves[1]) != ~std::uint64_t{0}) break;
    const bytes coded = code_of(lower);
    std::memcpy(to + at, &coded, sizeof coded);
    taken = at + sizeof(bytes);
  }
  for (; taken < text.size() && is_base(text[taken] | 0x20) != 0; ++taken)
    to[taken] = static_cast<letter>(code_of(text[taken] | 0x20));
  return taken;
}

}  // namespace uhs::detail
