#pragma once

#include <compare>
#include <cstdint>

#include <uhs/core/shape.hpp>

namespace uhs {

/// A length that compares with plain numbers and with its own unit, but not with another unit.
template <class Unit>
struct length {
  std::uint64_t value = 0;
  friend constexpr bool operator==(length, length) = default;
  friend constexpr auto operator<=>(length, length) = default;
  friend constexpr bool operator==(length a, std::uint64_t b) { return a.value == b; }
  friend constexpr std::strong_ordering operator<=>(length a, std::uint64_t b) { return a.value <=> b; }
};

using path_length = length<struct in_words>;
using string_length = length<struct in_letters>;

/// The length of the string that a path spells.
constexpr string_length letters_on(path_length path, shape s) { return {path.value + s.w - 1}; }

}  // namespace uhs
