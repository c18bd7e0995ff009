#pragma once

#include <cstdint>
#include <span>

#include <uhs/core/shape.hpp>
#include <uhs/core/vector.hpp>

namespace uhs {

using letter = std::uint8_t;
/// A word or string of any length. Give the fill value when sizing one in a constant expression: Clang
/// rejects libstdc++ 12's vector(n).
using letters = detail::constexpr_vector<letter>;
using letter_view = std::span<const letter>;
/// A word as a number in base sigma, its first letter the most significant digit.
using word_code = std::uint64_t;

/// The word must be short enough for its code to fit.
constexpr word_code encode(letter_view word, unsigned sigma) {
  word_code code = 0;
  const letter* const x = word.data();
  for (std::size_t i = 0, w = word.size(); i < w; ++i) code = code * sigma + x[i];
  return code;
}

constexpr letters decode(word_code code, shape s) {
  letters word(s.w, 0);
  letter* const x = word.data();
  for (unsigned i = s.w; i-- > 0; code /= s.sigma) x[i] = static_cast<letter>(code % s.sigma);
  return word;
}

/// The paper's S_a(x): drop the first letter and append `next`.
constexpr word_code successor(word_code x, letter next, shape s) {
  return x % node_count(s) * s.sigma + next;
}

/// The paper's R(x): move the first letter to the end.
constexpr word_code rotate(word_code x, shape s) {
  const std::uint64_t nodes = node_count(s);
  return x % nodes * s.sigma + x / nodes;
}

namespace detail {

constexpr void validate_word(letter_view word, shape s) {
  if (word.size() != s.w) throw input_error("the word does not have w letters");
  for (const letter x : word) {
    if (x >= s.sigma) throw input_error("the word has a letter outside the alphabet");
  }
}

}  // namespace detail
}  // namespace uhs
