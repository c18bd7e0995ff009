#pragma once

#include "../lemmas/periods.hpp"
#include "marks.hpp"

/// Marking commutes with turning. So if a word and a turn of it are both members, that turn keeps the marks.
/// Their period then divides the prime w, and is less. So all letters are marked, and are one letter.
namespace uhs::proofs {

struct lift_is_minimum : lifted_minimum {
  const mark_laws marked{*this};
  const periods period{*this, ring};

  const term all_marks = marks(w, c);
  const term other = ring.turn(j, c);

  const theorem marks_are = prove(for_all({c, i}, {}, ring.letter(all_marks, i) == mark(c, i)), [&] {
    note(ring.letter_within(all_marks, i));
    return by_cases({ring.letter_of(marked.spelled, c, rem(i, w)), ring.letter_within(c, i)});
  });

  const theorem marks_turn =
      prove(for_all({j, c}, {c >= 0, c < ring.all}, marks(w, other) == ring.turn(j, all_marks)), [&] {
        const theorem same_top =
            have(top(other) == top(c),
                 {unfold(top(other)), ring.letter_of_turn(j, c, peak(w, other)),
                  marked.at_most_top(c, peak(w, other) + j), unfold(top(c)),
                  ring.letter_of_turn(j, c, peak(w, c) - j), marked.at_most_top(other, peak(w, c) - j)});
        note(is_word(marked.spelled, w, c));
        return ring.same_word(marks(w, other), ring.turn(j, all_marks),
                              [&](const term& place) {
                                return by_cases({at(marks_are, {other, place}), at(marks_are, {c, place + j}),
                                                 ring.letter_of_turn(j, all_marks, place),
                                                 ring.letter_of_turn(j, c, place), same_top});
                              },
                              {is_word(marked.spelled, w, other), ring.turn_is_word(j, all_marks)});
      });

  const theorem at_most_one = set.at_most_one_each([&] {
    const auto is_dropped = [&](const term& word) {
      return have(kept(marks(w, word)) == 0, {unfold(member(word)), at(binary["from 0"], {marks(w, word)})});
    };
    const theorem keeps_marks =
        at(is_sparse["one each"], {j, c},
           {is_dropped(c), is_dropped(other),
            same(kept(hole), marks(w, other), ring.turn(j, all_marks), {at(marks_turn, {j, c})})});
    const term P = period.of(all_marks);
    note(is_word(marked.spelled, w, c));
    note(period.is_period(all_marks));
    note(period.is_at_most(all_marks, j, {keeps_marks}));
    const theorem divides = by_contradiction(rem(w, P) <= 0, [&] {
      return by({period.is_at_most(all_marks, rem(w, P),
                                   {period.reduces(w, all_marks), ring.turn_returns(1, all_marks)}),
                 divide(w, P)});
    });
    note(by_contradiction(
        P <= 1, [&] { return by({at(prime["no divisor"], {P, quot(w, P)}, {divides, divide(w, P)})}); }));
    const auto as_first = [&](const term& place) {
      const theorem kept_by_turn = have(ring.turn(place, all_marks) == all_marks,
                                        {period.reduces(place, all_marks),
                                         ring.turn_wraps(rem(place, P), 0, 0, all_marks, {divide(place, P)}),
                                         ring.turn_returns(0, all_marks)});
      return linear(mark(c, place) == ring.letter(all_marks, 0),
                    {at(marks_are, {c, place}), ring.letter_of_turn(place, all_marks, 0),
                     same(ring.letter(hole, 0), ring.turn(place, all_marks), all_marks, {kept_by_turn})});
    };
    note(lowest_is_within(peak(w, c)));
    note(have_by_cases(ring.letter(all_marks, 0) == 1, {as_first(peak(w, c)), unfold(top(c))}));
    return ring.same_word(
        other, c,
        [&](const term& place) {
          return by_cases({ring.letter_of_turn(j, c, place), as_first(place), as_first(place + j),
                           marked.at_most_top(c, place), marked.at_most_top(c, place + j)});
        },
        {ring.turn_is_word(j, c)});
  });

  const theorem to_1 =
      show(for_all({c}, {}, member(c) <= 1), {unfold(member(c)), at(binary["from 0"], {all_marks})});

  const result smallest =
      record({"lift-is-minimum", "Addition",
              "For prime w the lift of a minimum set has at most one word in each necklace, so no decycling "
              "set is smaller. Not peer-reviewed."},
             {alphabet, length, binary, prime, is_sparse, rival.meets},
             {at_most_one, linear(is_smallest, {is_no_larger(set, at_most_one, to_1, rival)})});
};

}  // namespace uhs::proofs
