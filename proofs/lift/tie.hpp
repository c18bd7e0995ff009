#pragma once

#include <algorithm>

#include <uhs/sets/lifted.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// Of marks_of and the table `lifted`, on every word. That lifts the binary Mykkeltveit set. let(values, set)
/// gives values to whatever else the theory has.
template <class Let>
constexpr verdict lifted_tie(const lifted_set& t, shape s, Let&& let) {
  claims::tie tie(t);
  tied_values at(t, s);
  const word_set binary = mykkeltveit({2, s.w});
  const word_set set = lifted(s);
  at.values.let(t.kept, at.all_words, [&](std::int64_t code) {
    const letters word = at.word(code);
    return std::ranges::max(word) <= 1 && !binary.contains(encode(word, 2));
  });
  tie.hold(at.values, t.marks, {s.w, s.w}, at.all_words,
           [&](std::int64_t, std::int64_t code) { return encode(marks_of(at.word(code)), s.sigma); });
  at.hold_set(tie, t.member, set);
  let(at, set);
  tie.add(at.values);
  return tie.result();
}

/// Both paths are the longest that the tables leave.
template <class Theory = past_lifted_set>
constexpr verdict lifted_path_tie(shape s) {
  Theory t;
  return lifted_tie(t, s, [&](tied_values& at, const word_set& set) {
    at.values.let(t.L, remaining_path(mykkeltveit({2, s.w})).value().value);
    at.let_path(t.string, set);
  });
}

/// For prime w. The rival has the least word of each necklace.
template <class Theory = lifted_minimum>
constexpr verdict lifted_minimum_tie(shape s) {
  Theory t;
  return lifted_tie(t, s,
                    [&](tied_values& at, const word_set&) { at.let_set(t.rival.set.has, least_turns(s)); });
}

}  // namespace uhs::proofs
