#pragma once

#include <uhs/core/random.hpp>
#include <uhs/runtime/sampler.hpp>

#include "support/samples.hpp"

namespace uhs::test {

/// Random letters with long repeats in them, and more than one piece long.
inline letters awkward_text(random_stream& random, unsigned sigma, unsigned length) {
  letters text = random_word(random, {sigma, length});
  for (int repeat = 0; repeat < 12; ++repeat) {
    const std::size_t period = 1 + random.below(repeat % 2 == 0 ? 3U : 50U);
    const std::size_t start = period + random.below(text.size());
    for (std::size_t i = start, end = start + random.below(200U); i < std::min(end, text.size()); ++i)
      text[i] = text[i - period];
  }
  return text;
}

inline std::vector<std::size_t> marked_positions(const sampler& scheme, const letters& text) {
  std::vector<std::uint8_t> marks;
  scheme.mark(text, marks);
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i] != 0) positions.push_back(i);
  }
  return positions;
}

template <class Scheme>
bool streams_as_defined(const Scheme& scheme, const letters& text) {
  return marked_positions(sampler(scheme), text) == selected_positions(scheme, text);
}

}  // namespace uhs::test
