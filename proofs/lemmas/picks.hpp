#pragma once

#include <uhs/proving/counting/necklaces.hpp>

namespace uhs::proofs {
using namespace logic;

/// Picks the words of each necklace that come first in some order.
struct picks {
  words& t;
  necklaces& ring;
  /// The place in the order of the word `hole`.
  const term order_of_hole;

  constexpr term order(const term& word) const { return t.put(order_of_hole, t.hole, word); }
  const function best = t.lowest("best", "Which of the first j turns of word c comes first in the order.",
                                 t.j, t.c, order(ring.turn(t.j, t.c)));
  constexpr term turns_to_pick(const term& word) const { return best(ring.length, word); }
  constexpr term pick(const term& word) const { return ring.turn(turns_to_pick(word), word); }
  const function picked = t.abbreviate("picked", "1 if no turn of word c comes before it.", {t.c},
                                       t.when(order(pick(t.c)) >= order(t.c)));

  constexpr theorem same_order(const term& one, const term& other, knowns facts) const {
    return t.same(order_of_hole, one, other, facts);
  }

  /// No turn of a word comes before its pick.
  constexpr theorem pick_is_first(const term& letters, const term& word) const {
    return t.at(
        t.lemma(
            "first", best,
            [&] {
              return t.prove(t.for_all({t.j, t.c}, {}, order(pick(t.c)) <= order(ring.turn(t.j, t.c))), [&] {
                const term rest = t.rem(t.j, ring.length);
                t.note(t.divide(t.j, ring.length));
                return t.by({t.lowest_is_at_most(turns_to_pick(t.c), rest),
                             same_order(ring.turn(t.j, t.c), ring.turn(rest, t.c),
                                        {ring.turn_wraps(t.j, rest, t.quot(t.j, ring.length), t.c)})});
              });
            }),
        {letters, word});
  }

  /// Nor does any turn of the pick.
  constexpr theorem pick_stays_first(const term& letters, const term& word, knowns facts = {}) const {
    const term further = letters + turns_to_pick(word);
    return linear(order(pick(word)) <= order(ring.turn(letters, pick(word))),
                  {pick_is_first(further, word),
                   same_order(ring.turn(letters, pick(word)), ring.turn(further, word),
                              {ring.turn_of_turn(letters, turns_to_pick(word), word, facts)})});
  }

  constexpr theorem pick_is_picked(const term& word, knowns facts = {}) const {
    return t.have_by_cases(
        picked(pick(word)) == 1,
        {t.unfold(picked(pick(word))), pick_stays_first(turns_to_pick(pick(word)), word, facts)});
  }

  /// No turn of a picked word comes before it.
  constexpr theorem picked_is_first(const term& letters, const term& word, knowns facts = {}) const {
    return t.have_by_cases(
        order(word) <= order(ring.turn(letters, word)),
        {t.have(picked(word) > 0, facts), t.unfold(picked(word)), pick_is_first(letters, word)});
  }

  /// If a word and a turn of it are both picked, they have one place in the order.
  constexpr theorem picks_tie(const term& letters, const term& word) const {
    const term turned = ring.turn(letters, word);
    return t.have(order(turned) == order(word),
                  {picked_is_first(letters, word), picked_is_first(-letters, turned),
                   same_order(ring.turn(-letters, turned), word,
                              {ring.turn_of_turn(-letters, letters, word), ring.turn_returns(0, word)})});
  }
};

}  // namespace uhs::proofs
