#pragma once

#include <cstdint>
#include <string>

#include <uhs/core/error.hpp>

namespace uhs {

/// The words of `w` letters over the alphabet 0 .. sigma - 1.
struct shape {
  unsigned sigma = 2;
  unsigned w = 1;
  friend constexpr bool operator==(shape, shape) = default;
};

inline constexpr unsigned max_sigma = 36;
inline constexpr unsigned max_word_length = 65536;
/// The most words that anything which numbers or tabulates all of them accepts.
inline constexpr std::uint64_t max_words = std::uint64_t{1} << 40;

inline std::string describe(shape s) {
  return "sigma = " + std::to_string(s.sigma) + ", w = " + std::to_string(s.w);
}

constexpr void validate(shape s) {
  if (s.sigma < 2) throw input_error("the alphabet needs at least 2 letters");
  if (s.w < 1) throw input_error("the word length must be at least 1");
  if (s.sigma > max_sigma) throw limit_error("the alphabet has more letters than the limit of 36");
  if (s.w > max_word_length) throw limit_error("the word length is past the limit of 65536");
}

/// Whether sigma^w <= most. Never overflows for most <= 2^58.
constexpr bool has_at_most(shape s, std::uint64_t most) {
  std::uint64_t words = 1;
  for (unsigned i = 0; i < s.w && words <= most; ++i) words *= s.sigma;
  return words <= most;
}

/// sigma^w. Throws past max_words.
constexpr std::uint64_t word_count(shape s) {
  validate(s);
  std::uint64_t words = 1;
  for (unsigned i = 0; i < s.w; ++i) {
    words *= s.sigma;
    if (words > max_words) throw limit_error(describe(s) + " has more words than the limit of 2^40");
  }
  return words;
}

/// sigma^(w-1): the graph algorithms read a word as an edge from its prefix to its suffix.
constexpr std::uint64_t node_count(shape s) { return word_count(s) / s.sigma; }

}  // namespace uhs
