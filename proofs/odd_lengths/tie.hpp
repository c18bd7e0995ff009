#pragma once

#include <uhs/core/strands.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// From `first` on, takes a word and its reverse complement from any two necklaces that have no member yet.
constexpr word_set closed_sparse_set(shape s, word_code first) {
  word_set set(s);
  word_set necklaces_met(s);
  const auto necklace_of = [&](word_code code) {
    const letters word = decode(code, s);
    return encode(detail::rotated(word, detail::start_of(rotation::least, word)), s.sigma);
  };
  for (word_code step = 0; step < set.universe(); ++step) {
    const word_code one = (first + step) % set.universe();
    const word_code other = reverse_complement(one, s);
    if (necklaces_met.contains(necklace_of(one)) || necklace_of(one) == necklace_of(other)) continue;
    for (const word_code each : {one, other}) {
      set.insert(each);
      necklaces_met.insert(necklace_of(each));
    }
  }
  return set;
}

/// Of reverse_complement, on every word. One set has the alternating word, and one has a turn of it instead.
template <class Theory = closed_set>
constexpr verdict odd_lengths_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  letters alternating(s.w, 0);
  for (unsigned i = 1; i < s.w; i += 2) alternating[i] = static_cast<letter>(s.sigma - 1);
  for (const letters& first : {alternating, detail::rotated(alternating, 1)}) {
    tied_values at(t, s);
    at.values.vary(t.n, {-1, 2 * s.w});
    at.let_set(t.member, closed_sparse_set(s, encode(first, s.sigma)));
    tie.hold(at.values, t.both.reversed, {s.w, s.w}, at.all_words, [&](std::int64_t, std::int64_t code) {
      return reverse_complement(static_cast<word_code>(code), s);
    });
    tie.add(at.values);
  }
  return tie.result();
}

}  // namespace uhs::proofs
