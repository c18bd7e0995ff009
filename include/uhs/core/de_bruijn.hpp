#pragma once

#include <uhs/core/necklace.hpp>

namespace uhs {

/// The least de Bruijn sequence: sigma^w letters in which, read around the circle, every word occurs once.
constexpr letters cyclic_de_bruijn_sequence(shape s) {
  letters sequence(word_count(s), 0);
  letter* next = sequence.data();
  for_each_necklace(s, [&](const necklace& n) {
    const letter* const x = n.word.data();
    for (unsigned i = 0; i < n.period; ++i) *next++ = x[i];
  });
  return sequence;
}

/// The same sequence laid flat, in sigma^w + w - 1 letters.
constexpr letters de_bruijn_sequence(shape s) {
  letters sequence = cyclic_de_bruijn_sequence(s);
  sequence.resize(sequence.size() + s.w - 1, 0);  // It starts with w zeros.
  return sequence;
}

}  // namespace uhs
