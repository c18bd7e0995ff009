#pragma once

#include "cuts.hpp"

/// Golomb's conjecture, as Mykkeltveit proved it: a decycling set can have just one word in each necklace.
/// upper_bound.hpp shows that this set is decycling.
namespace uhs::proofs {

struct theorem_3_minimum : mykkeltveit_rivals {
  const moves move{points};
  const theorem is_cut = members_are_cuts(*this, move);
  const crossing_laws cuts{move, chosen, member, is_cut};

  const theorem at_most_one = cuts.at_most_one_each(set, [&](const term& letters) {
    const term other = ring.turn(letters, c);
    const auto last_part = [&](const term& word) {
      return divide_as(order(word), ring.all, key(word), {unfold(order(word))});
    };
    return by({last_part(c), last_part(other), unfold(order(c)), unfold(order(other)),
               same(rem(hole, ring.all), order(other), order(c), {chosen.picks_tie(letters, c)})});
  });

  const theorem at_least_one = prove(set.meets_each_necklace(), [&] {
    return by_contradiction(owed(), [&] {
      note(have(ring.turn(w, c) == ring.turn(0, c), {ring.turn_wraps(w, 0, 1, c)}));
      return cuts.no_closed_walk(
          w, [&](const term& letters) { return ring.turn(letters, c); },
          [&](const term& letters) {
            const term word = ring.turn(letters, c);
            const premises in_range = ring.turn_is_word(letters, c);
            const theorem next = same(head(hole, 1), ring.turn(1, word), ring.turn(letters + 1, c),
                                      {ring.turn_of_turn(1, letters, c)});
            return all_of({have(word >= 0, {in_range}), have(word < ring.all, {in_range}),
                           have(ring.follows(word, ring.turn(letters + 1, c)),
                                {next, ring.turned_follows(word, {in_range})})});
          },
          [&](const term& letters) {
            return by_contradiction(member(ring.turn(letters, c)) <= 0,
                                    [&] { return by({first_is_at_most(set.turns_to_hit(c), letters)}); });
          },
          [&](const term& letters) { return ring.turn_of_turn(1, letters, c); });
    });
  });

  const theorem to_1 =
      have_by_cases(for_all({c}, {}, member(c) <= 1), {unfold(member(c)), unfold(chosen.picked(c))});

  const result smallest = record(
      {"mykkeltveit-is-minimum", "Theorem 3",
       "For w >= 3 the Mykkeltveit set has one word in each necklace, so no decycling set is smaller."},
      {alphabet, length, rival.meets},
      {at_least_one, at_most_one, linear(is_smallest, {is_no_larger(set, at_most_one, to_1, rival)})});

  /// A rival with two words of a necklace can do without one, and is still no smaller.
  const result others_too = record(
      {"minimum-has-one-each", "Theorem 3",
       "So for w >= 3 each minimum decycling set has just one word in each necklace."},
      {alphabet, length, rival.meets}, {prove(minimum_has_one_each, [&] {
        const function& has = rival.set.has;
        const term spare = ring.turn(k, p);
        const counted_set fewer{*this, ring, abbreviate("fewer", {c}, has(c) - when(c == p)), "fewer_size",
                                "fewer_hit"};
        const auto without_p = [&] {
          const theorem from_0 = prove(for_all({c}, {}, fewer.has(c) >= 0), [&] {
            return cases(
                c == p, [&] { return by_cases({unfold(fewer.has(c)), same(has(hole), c, p)}); },
                [&] { return by_cases({unfold(fewer.has(c)), at(rival.meets["from 0"], {c})}); });
          });
          const theorem still_meets = prove(fewer.meets_each_necklace(), [&] {
            const term letters = rival.set.turns_to_hit(c);
            const term found = ring.turn(letters, c);
            note(first_meets(letters, {at(rival.meets["each necklace"], {c})}));
            const auto kept = [&](const term& word) {
              return have_by_cases(fewer.has(word) > 0, {unfold(fewer.has(word))});
            };
            return cases(
                found == p,
                [&] {
                  return fewer.is_met(
                      c, k + letters, spare,
                      {kept(spare), ring.turn_of_turn(k, letters, c), same(ring.turn(k, hole), found, p)});
                },
                [&] { return fewer.is_met(c, letters, found, {kept(found)}); });
          });
          const auto one_less = [&](const term& count) {
            return fewer.count(count) == rival.set.count(count) - when(count > p);
          };
          return by_cases({is_no_larger(set, at_most_one, to_1, fewer, still_meets, from_0),
                           up_to(ring.all, one_less, [&](const term& word) {
                             return by_cases({have(one_less(word)), unfold(fewer.has(word))});
                           })});
        };
        return without_helpers(cases(spare == p, [&] { return by(); }, without_p));
      })});
};

}  // namespace uhs::proofs
