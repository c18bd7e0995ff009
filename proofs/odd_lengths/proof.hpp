#pragma once

#include "statement.hpp"

namespace uhs::proofs {

struct odd_lengths : closed_set {
  const strand_laws mirror{both};
  const spelling alternates = spelled(alternating, [&](const term& place, const term& parity) {
    const premises parts = divide(parity + place, 2);
    return by({have(sigma > 1) * have(rem(parity + place, 2) >= 0, {parts}),
               have(sigma > 1) * have(rem(parity + place, 2) <= 1, {parts})});
  });

  constexpr premises base_is_word(const term& parity) { return is_word(alternates, w, parity); }
  /// Letter `place` of that word is 0 or its complement, as `like` is even or odd. They differ by 2 `pairs`.
  constexpr theorem letter_is(const term& parity, const term& place, const term& like, const term& pairs) {
    return have(ring.letter(base(parity), place) == (sigma - 1) * rem(like, 2),
                {ring.letter_of(alternates, parity, place), same_remainder(parity + place, like, 2, pairs)});
  }
  constexpr theorem parity_flips(const term& number) {
    const premises parts = divide(number, 2);
    return have(rem(number + 1, 2) == 1 - rem(number, 2),
                {parts, divide_as(number + 1, 2, quot(number, 2) + rem(number, 2), {parts})});
  }

  const theorem same_base = prove(for_all({p, q, k}, {p - q == 2 * k}, base(p) == base(q)), [&] {
    return ring.same_word(base(p), base(q),
                          [&](const term& place) {
                            return by({letter_is(p, place, q + place, k), letter_is(q, place, q + place, 0)});
                          },
                          {base_is_word(p), base_is_word(q)});
  });
  const theorem mirrors = ring.same_word(
      both.other(base(0)), base(1),
      [&](const term& place) {
        return by({mirror.letter_of_other(base(0), place), letter_is(0, w - 1 - place, place, half - place),
                   letter_is(1, place, place + 1, 0), parity_flips(place)});
      },
      {mirror.is_word(base(0)), base_is_word(1)});

  const term has_base = member(base(0));
  const theorem both_or_none = prove(for_all({q}, {}, member(base(q)) == has_base), [&] {
    note(divide(q, 2));
    const auto as = [&](int parity) {
      return same(member(hole), base(q), base(parity), {at(same_base, {q, parity, quot(q, 2)})});
    };
    return cases(
        rem(q, 2) <= 0, [&] { return as(0); },
        [&] {
          return by({as(1), same(member(hole), both.other(base(0)), base(1), {mirrors}),
                     at(set["closed"], {base(0)}, {base_is_word(0)})});
        });
  });

  const theorem stay_positive = have(stay > 0, {at(set["from 0"], {base(0)}) * have(w >= 2)});
  /// Word n of the cycle is this far into its stay at that base.
  const term side = quot(n, stay);
  const term offset = rem(n, stay);
  const premises within_stay = divide(n, stay, {stay_positive});

  /// cycle(step) = turn(letters, base(parity)), where step is in the stay at that base.
  constexpr theorem cycle_is(const term& step, const term& letters, const term& parity) {
    const premises parts = divide_as(step, stay, parity, {within_stay});
    const term turned = has_base * (1 + rem(step, stay));
    return linear(
        cycle(step) == ring.turn(letters, base(parity)),
        {unfold(cycle(step)), same(ring.turn(turned, base(hole)), quot(step, stay), parity, {parts}),
         same(ring.turn(hole, base(parity)), turned, letters, {parts, within_stay})});
  }

  constexpr theorem is_word_of_cycle(const statement& goal) {
    return show(goal, {unfold(cycle(n)),
                       ring.turn_is_word(has_base * (1 + offset), base(side), {base_is_word(side)})});
  }
  const theorem is_from_0 = is_word_of_cycle(from_0);
  const theorem is_below_all = is_word_of_cycle(below_all);

  /// Proves that word n + 1 follows word n. shifts(i) shows it for letter i of their bases.
  template <class Shifts>
  constexpr theorem goes_on(const term& letters, const term& next_letters, const term& next_side,
                            Shifts&& shifts) {
    const auto letter = [&](const term& step, const term& turned, const term& parity, const term& place) {
      return all_of({same(ring.letter(hole, place), cycle(step), ring.turn(turned, base(parity)),
                          {cycle_is(step, turned, parity)}),
                     ring.letter_of_turn(turned, base(parity), place, {base_is_word(parity)})});
    };
    const premises is_word_n = all_of({at(is_from_0, {n}), at(is_below_all, {n})});
    return by({ring.turned_follows(cycle(n), {is_word_n}),
               ring.same_prefix(cycle(n + 1), ring.turn(1, cycle(n)), w - 1,
                                [&](const term& place) {
                                  return by({letter(n + 1, next_letters, next_side, place),
                                             letter(n, letters, side, place + 1),
                                             ring.letter_of_turn(1, cycle(n), place, {is_word_n}),
                                             shifts(place)});
                                },
                                {at(is_from_0, {n + 1}), at(is_below_all, {n + 1}),
                                 ring.turn_is_word(1, cycle(n), {is_word_n})})});
  }

  /// Proves what is owed with the value of has_base in force.
  template <class Without, class With>
  constexpr theorem by_base(Without&& without_base, With&& with_base) {
    const auto given = [&](int value) {
      note(have(has_base == value, {at(set["from 0"], {base(0)}), at(set["to 1"], {base(0)})}));
    };
    return cases(
        has_base <= 0,
        [&] {
          given(0);
          return without_base();
        },
        [&] {
          given(1);
          return with_base();
        });
  }
};

struct odd_lengths_miss_a_cycle : odd_lengths {
  const theorem walks = prove(is_walk, [&] {
    return by_base(
        [&] {
          return goes_on(0, 0, side + 1, [&](const term& place) {
            return all_of({letter_is(side + 1, place, side + place + 1, 0),
                           letter_is(side, place + 1, side + place + 1, 0)});
          });
        },
        [&] {
          return cases(
              offset < w - 2,
              [&] { return goes_on(offset + 1, offset + 2, side, [](const term&) { return premises(); }); },
              [&] {
                return goes_on(w - 1, 1, side + 1, [&](const term& place) {
                  return all_of({letter_is(side + 1, place + 1, side + place, 1),
                                 ring.letter_wraps(base(side), place + w, place, 1),
                                 letter_is(side, place, side + place, 0)});
                });
              });
        });
  });

  const theorem closes = prove(is_closed, [&] {
    const term letters = has_base * (1 + offset);
    return by(
        {cycle_is(n + 2 * stay, letters, side + 2), unfold(cycle(n)),
         same(ring.turn(letters, hole), base(side + 2), base(side), {at(same_base, {side + 2, side, 1})})});
  });

  /// Any other turn has the word's last letter next to its first, and those are alike.
  const theorem misses = prove(is_missed, [&] {
    const term word = base(side);
    note(base_is_word(side));
    note(at(both_or_none, {side}));
    return by_base(
        [&] {
          return by({same(member(hole), cycle(n), word, {cycle_is(n, 0, side), ring.turn_returns(0, word)})});
        },
        [&] {
          const term turned = ring.turn(offset + 1, word);
          const term place = w - 2 - offset;
          note(have(offset >= 0, {within_stay}));
          note(have(offset < w - 1, {within_stay}));
          const theorem outside = by_contradiction(member(turned) <= 0, [&] {
            const theorem alike = at(set["one each"], {offset + 1, word});
            const auto kept = [&](const term& some) {
              return all_of({same(ring.letter(hole, some), turned, word, {alike}),
                             ring.letter_of_turn(offset + 1, word, some),
                             letter_is(side, some, side + some, 0)});
            };
            const theorem never = divided_by(
                sigma - 1, 2 * rem(side + place, 2) == 1,
                {kept(place), kept(place + 1), parity_flips(side + place), letter_is(side, w - 1, side, half),
                 ring.letter_wraps(word, w, 0, 1), letter_is(side, 0, side, 0)});
            return cases(rem(side + place, 2) > 0, [&] { return by({never}); }, [&] { return by({never}); });
          });
          return by({outside, at(set["from 0"], {turned}),
                     same(member(hole), cycle(n), turned, {cycle_is(n, offset + 1, side)})});
        });
  });

  const result leaves_a_cycle =
      record({"symmetric-needs-even", "Babanskyy",
              "For odd w >= 3 a set that is the same on both strands, with at most one word in each "
              "necklace, misses a cycle. This too is Oleksiy Babanskyy's."},
             {alphabet, length, set}, {stay_positive, is_from_0, is_below_all, walks, closes, misses});
};

}  // namespace uhs::proofs
