#pragma once

#include <uhs/proving/counting/necklaces.hpp>

namespace uhs::proofs {
using namespace logic;

/// The reverse complement of a word is the word on the other strand.
struct strands {
  words& t;
  necklaces& ring;

  const function reversed = t.spell(
      "other", "The first j letters of the reverse complement of word c. So other(w, c) is all of it.", t.j,
      t.c, t.sigma - 1 - ring.letter(t.c, ring.length - 1 - t.j));
  constexpr term other(const term& word) const { return reversed(ring.length, word); }
};

struct strand_laws {
  const strands& of;

  words& t = of.t;
  necklaces& ring = of.ring;
  const term w = ring.length;
  const words::spelling spelled = t.spelled(of.reversed, [&](const term& place, const term& word) {
    return t.by({ring.is_letter(word, w - 1 - place)});
  });

  constexpr premises is_word(const term& word) const { return t.is_word(spelled, w, word); }

  /// The other strand is read backwards, at any place and not only within the word.
  const theorem letters = t.prove(
      t.for_all({t.c, t.i}, {},
                ring.letter(of.other(t.c), t.i) == t.sigma - 1 - ring.letter(t.c, w - 1 - t.i)),
      [&] {
        const term rest = t.rem(t.i, w);
        t.note(ring.letter_within(of.other(t.c), t.i));
        return t.by({ring.letter_of(spelled, t.c, rest),
                     ring.letter_wraps(t.c, w - 1 - rest, w - 1 - t.i, t.quot(t.i, w), {t.unfold(rest)})});
      });
  constexpr theorem letter_of_other(const term& word, const term& place) const {
    return t.at(letters, {word, place});
  }
};

}  // namespace uhs::proofs
