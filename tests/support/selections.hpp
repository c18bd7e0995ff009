#pragma once

#include <algorithm>
#include <vector>

#include <uhs/core/strands.hpp>
#include <uhs/schemes/scheme.hpp>

#include "support/samples.hpp"

namespace uhs::test {

/// Texts of this even length in which k-mers tie: repeats, and palindromes. The first is random.
inline std::vector<letters> tied_texts(random_stream& random, unsigned sigma, unsigned length) {
  std::vector<letters> texts{random_word(random, {sigma, length})};
  const auto last = static_cast<letter>(sigma - 1);
  for (const letters& unit : {letters{0}, letters{0, 1}, letters{0, last}, random_word(random, {sigma, 3}),
                              random_word(random, {sigma, 7})}) {
    letters& text = texts.emplace_back(length);
    for (std::size_t i = 0; i < length; ++i) text[i] = unit[i % unit.size()];
  }
  for (const std::size_t source : {0U, 4U}) {
    letters half(texts[source].begin(), texts[source].begin() + length / 2);
    for (const letter x : reverse_complement(half, sigma)) half.push_back(x);
    texts.push_back(half);
  }
  return texts;
}

inline letters joined(const std::vector<letters>& texts) {
  letters whole;
  for (const letters& text : texts) whole.insert(whole.end(), text.begin(), text.end());
  return whole;
}

/// Whether these are ascending, distinct starts of k-mers, with one among any w in a row.
inline bool covers_every_window(const std::vector<std::size_t>& positions, window_shape s,
                                std::size_t length) {
  std::size_t next = 0;
  for (const std::size_t position : positions) {
    if (position < next || position >= next + s.w) return false;
    next = position + 1;
  }
  return next + s.k <= length + 1 && next + s.window().w > length;
}

/// Where these k-mers lie on the other strand, ascending.
inline std::vector<std::size_t> mirrored(std::vector<std::size_t> positions, unsigned k, std::size_t length) {
  for (std::size_t& position : positions) position = length - k - position;
  std::ranges::reverse(positions);
  return positions;
}

}  // namespace uhs::test
