#pragma once

#include "strands.hpp"

/// Over all words the terms in `ahead` cancel, so the set has no more words than there are cuts. A necklace
/// has at most one cut. At the origin that needs the picks to be one word: a necklace that mirrors itself has
/// a word that does, and that comes first.
namespace uhs::proofs {

struct symmetric_minimum : symmetric_closed {
  const crossing_laws crossings{
      move, chosen, cut,
      prove(ring.for_each_word(cut(c) == cut_of(points, chosen, c)), [&] { return unfold(cut(c)); })};
  const counted_set cut_words{*this, ring, cut, "cuts", "cut_hit"};

  constexpr premises lesser_is_word(const term& word, knowns facts = {}) {
    const premises known =
        all_of({unfold(lesser(word)), have(word >= 0, facts), have(word < ring.all, facts)});
    return all_of({have_by_cases(lesser(word) >= 0, {known, mirror.is_word(word)}),
                   have_by_cases(lesser(word) < ring.all, {known})});
  }

  const theorem mirrors_itself = prove(
      for_all({j, c}, {c >= 0, c < ring.all, chosen.picked(c) > 0, ring.turn(j, c) == both.other(c)},
              both.other(c) == c),
      [&] {
        const term half = quot(j, 2);
        note(divide(j, 2));
        return cases(
            rem(j, 2) > 0,
            [&] {
              const term place = half_w - 1 - half;
              return by({at(no_middle, {ring.letter(c, place + j)},
                            {ring.letter_of_turn(j, c, place), mirror.letter_of_other(c, place),
                             ring.letter_wraps(c, w - 1 - place, place + j, 0),
                             same(ring.letter(hole, place), ring.turn(j, c), both.other(c))})});
            },
            [&] {
              const term middle = ring.turn(half, c);
              const theorem is_own = have(
                  both.other(middle) == middle,
                  {at(turns_back, {half, c}), same(ring.turn(-half, hole), both.other(c), ring.turn(j, c)),
                   ring.turn_of_turn(-half, j, c), ring.turn_wraps(j - half, half, 0, c)});
              return by_cases({chosen.picked_is_first(half, c), unfold(order(c)), unfold(order(middle)),
                               is_own, lesser_is_word(c),
                               lesser_is_word(middle, {ring.turn_is_word(half, c)})});
            });
      });

  const theorem at_most_one = crossings.at_most_one_each(cut_words, [&](const term& letters) {
    const term turned = ring.turn(letters, c);
    const auto last_part = [&](const term& word) {
      return linear(rem(order(word), ring.all) == lesser(word),
                    {unfold(order(word)), divide_as(order(word), ring.all, 1 - when(word == both.other(word)),
                                                    {unfold(order(word)), lesser_is_word(word)})});
    };
    const theorem alike =
        linear(lesser(turned) == lesser(c),
               {last_part(c), last_part(turned),
                same(rem(hole, ring.all), order(turned), order(c), {chosen.picks_tie(letters, c)})});
    const auto equals = [&](const term& one, const term& other) {
      return have_by_cases(one == other, {alike, unfold(lesser(c)), unfold(lesser(turned))});
    };
    // The same, from the reverse complements of both sides.
    const auto undone = [&](const term& word) {
      return all_of({same(both.other(hole), both.other(turned), word, {equals(both.other(turned), word)}),
                     at(twice_over, {turned})});
    };
    const auto mirrored_pair = [&](const premises& known) {
      return by({known, at(mirrors_itself, {letters, c}, {known})});
    };
    return cases(
        turned <= both.other(turned),
        [&] {
          return cases(
              c <= both.other(c), [&] { return equals(turned, c); },
              [&] { return mirrored_pair(all_of({equals(turned, both.other(c))})); });
        },
        [&] {
          return cases(
              c <= both.other(c), [&] { return mirrored_pair(undone(c)); },
              [&] { return by({undone(both.other(c)), at(twice_over, {c})}); });
        });
  });

  const function aheads = sum("aheads", {}, {n}, ahead(n));
  const function turns_ahead = sum("turns_ahead", {}, {n}, ahead(ring.turn(1, n)));
  const theorem all_positive = power_is_positive(w);
  const theorem ahead_cancels = injects(
      aheads(ring.all), turns_ahead(ring.all),
      [&](const term& word) {
        const term before = ring.turn(-1, word);
        note(ring.turn_is_word(-1, word));
        note(
            have(ring.turn(1, before) == word, {ring.turn_of_turn(1, -1, word), ring.turn_returns(0, word)}));
        note(same(ahead(hole), ring.turn(1, before), word));
        return before;
      },
      [&](const term& word) { return ring.turn(1, word); },
      [&](const term& word) { return by_cases({unfold(ahead(ring.turn(1, word)))}); }, {all_positive});
  const theorem by_parts = up_to(
      ring.all,
      [&](const term& count) {
        return set.count(count) == cut_words.count(count) + aheads(count) - turns_ahead(count);
      },
      [&](const term& word) { return by({unfold(member(word))}); }, {all_positive});

  const theorem cut_to_1 =
      have_by_cases(for_all({c}, {}, cut(c) <= 1), {unfold(cut(c)), unfold(chosen.picked(c))});

  const result smallest =
      record({"symmetric-is-minimum", "Babanskyy",
              "For even w no decycling set is smaller than the symmetric set of Oleksiy Babanskyy."},
             {alphabet, length, even, rival.meets},
             {linear(is_smallest,
                     {by_parts, ahead_cancels, is_no_larger(cut_words, at_most_one, cut_to_1, rival)})});
};

}  // namespace uhs::proofs
