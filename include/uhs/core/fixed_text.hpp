#pragma once

#include <cstddef>
#include <string_view>

namespace uhs {

/// A string that can be a template argument, and so appear in a compiler's error.
template <std::size_t Size>
struct fixed_text {
  char text[Size]{};
  constexpr fixed_text(const char (&literal)[Size]) {  // NOLINT: converts from a literal
    for (std::size_t i = 0; i < Size; ++i) text[i] = literal[i];
  }
  /// The first Size - 1 characters.
  constexpr explicit fixed_text(std::string_view from) {
    for (std::size_t i = 0; i < Size; ++i) text[i] = i + 1 < Size ? from[i] : '\0';
  }
};

namespace detail {

/// Clang cuts a longer template argument short in its errors, so a long text is given in pieces.
#ifdef __clang__
inline constexpr std::size_t longest_piece = 32;
#else
inline constexpr std::size_t longest_piece = 1024;
#endif

/// Never compiles: a false Proof is incomplete. The error stays within this class, so the assertion that
/// named it adds none of its own.
template <class Proof>
struct fail {
  static_assert(!Proof::value);
};

}  // namespace detail
}  // namespace uhs
