#pragma once

#include <uhs/proving/counting/necklaces.hpp>

namespace uhs::proofs {
using namespace logic;

/// The period of a word is the least positive turn that gives it again. Each lemma needs a word.
struct periods {
  words& t;
  necklaces& ring;

  const function returns = t.first("returns", {}, t.n, t.c, ring.turn(t.n + 1, t.c) == t.c);
  constexpr term of(const term& word) const { return returns(ring.length, word) + 1; }

  /// It is no more than any positive turn that gives the word.
  constexpr theorem is_at_most(const term& word, const term& letters, knowns facts = {}) const {
    return t.first_is_at_most(of(word) - 1, letters - 1, facts);
  }

  /// It is from 1 to the length, and gives the word.
  constexpr premises is_period(const term& word, knowns facts = {}) const {
    const theorem within = is_at_most(word, ring.length, {ring.turn_returns(1, word, facts)});
    return t.all_of({t.have(of(word) >= 1, {t.first_is_within(of(word) - 1)}), within,
                     t.first_meets(of(word) - 1, {within})});
  }

  /// turn(letters, word) = turn(rem(letters, period), word), for letters >= 0.
  constexpr theorem reduces(const term& letters, const term& word, knowns facts = {}) const {
    return t.at(t.lemma("reduces", returns,
                        [&] {
                          const term& c = t.c;
                          const term rest = t.rem(t.j, of(c));
                          return t.prove(
                              t.for_all({t.j, c}, {t.j >= 0, c >= 0, c < ring.all},
                                        ring.turn(t.j, c) == ring.turn(rest, c)),
                              [&] {
                                t.note(is_period(c));
                                const term rounds = t.quot(t.j, of(c));
                                const auto claim = [&](const term& k) {
                                  return ring.turn(rest + k * of(c), c) == ring.turn(rest, c);
                                };
                                const theorem repeats =
                                    t.up_to(rounds, claim,
                                            [&](const term& k) {
                                              return t.by({ring.turn_of_turn(rest + k * of(c), of(c), c),
                                                           t.same(ring.turn(rest + k * of(c), t.hole),
                                                                  ring.turn(of(c), c), c)});
                                            },
                                            {t.quotient_at_least(t.j, of(c), 0)});
                                return t.by({repeats, t.same(ring.turn(t.hole, c), t.j, rest + rounds * of(c),
                                                             {t.unfold(rest)})});
                              });
                        }),
                {letters, word}, facts);
  }
};

}  // namespace uhs::proofs
