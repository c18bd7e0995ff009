#pragma once

#include <uhs/sets/symmetric.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// Of the table `symmetric`, on every word. The rival has the least word of each necklace.
template <class Theory = symmetric_strands>
constexpr verdict symmetric_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  tied_values at(t, s, s.w);
  at.hold_set(tie, t.member, symmetric(s));
  at.let_set(t.rival.set.has, least_turns(s));
  tie.add(at.values);
  return tie.result();
}

/// The same, with closed walks on a string of zeros that has two ones, w + 1 letters apart.
template <class Theory = symmetric_walk>
constexpr verdict symmetric_walk_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  tied_values at(t, s, s.w);
  letters text(3 * s.w + 3, 0);
  text[s.w] = text[2 * s.w + 1] = 1;
  at.let_string(t.string, text);
  at.hold_set(tie, t.member, symmetric(s));
  tie.add(at.values);
  return tie.result();
}

/// Of symmetric_rule, at 4:6 alone, on a few words and their reverse complements, which cost the compiler far
/// less. The node TGCCT has a positive Y, and its X is 0. At the origin, the necklace of ATATAT mirrors
/// itself, and the reverse complement of AGCAGC is not the least of its necklace.
constexpr verdict symmetric_sample_tie(shape s) {
  symmetric_set t;
  claims::tie tie(t);
  tied_values at(t, s, s.w);
  const symmetric_rule set(s);
  const letters text{0, 3, 0, 3, 0, 3, 0, 3, 2, 1, 1, 3, 0, 2, 1, 0, 2, 1, 0, 2};
  for (const letters& strand : {text, reverse_complement(text, s.sigma)}) {
    for (std::size_t start = 0; start + s.w <= strand.size(); ++start) {
      const letter_view word(strand.data() + start, s.w);
      const auto code = static_cast<std::int64_t>(encode(word, s.sigma));
      tie.hold(at.values, t.member, {code, code}, [&](std::int64_t) { return set.contains(word); });
    }
  }
  tie.add(at.values);
  return tie.result();
}

}  // namespace uhs::proofs
