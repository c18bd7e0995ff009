#pragma once

#include "statement.hpp"

/// At w = 2, P is the second letter less the first. So the set has the words whose letters do not rise.
namespace uhs::proofs {

struct theorem_3_pairs : mykkeltveit_pairs {
  const theorem sin_of_pi = [&] {
    const theorem vanishes =
        linear(sin(pi) * sin(pi) == 0, {use(cos_of_sum, {pi, pi}), use(pythagoras, {pi}), cos_of_turn});
    return prove(sin(pi) == 0, [&] {
      return cases(
          owed(), [&] { return by(); }, [&](const theorem& side) { return by({vanishes, side * side}); });
    });
  }();
  const theorem cos_of_pi = [&] {
    const term eighth = pi / 4;
    const theorem sine = use(sin_positive, {eighth}, {pi_above});
    const theorem cosine = divided_by(
        tan(eighth), cos(eighth) > 0,
        {sine, use(tangent, {eighth}, {pi_above}), use(tan_above, {eighth}, {pi_above}), pi_above});
    const theorem upright = linear(sin(pi / 2) > 0, {use(sin_of_sum, {eighth, eighth}), sine * cosine});
    return divided_by(1 - cos(pi), cos(pi) == -1,
                      {use(cos_of_sum, {pi / 2, pi / 2}), use(pythagoras, {pi / 2}), upright * upright,
                       use(pythagoras, {pi}), sin_of_pi});
  }();
  const theorem halves = have(inverse(w) == term(1) / 2, {at(reciprocal, {w}), have(w == 2)});

  /// The sum over the two letters of word c.
  constexpr theorem of_both(const fact& goal, const function& part, const function& wave) {
    const auto at_angle = [&](int steps) {
      return same(wave(hole), points.angle(steps), steps * pi, {halves});
    };
    return show(for_all({c}, {}, goal),
                {same(part(hole, c), w, 2), unfold(part(2, c)), unfold(part(1, c)), unfold(part(0, c)),
                 at_angle(1), at_angle(2), sin_of_pi, cos_of_pi, sin_of_turn, cos_of_turn});
  }
  constexpr term rise(const term& word) const { return ring.letter(word, 1) - ring.letter(word, 0); }
  const theorem on_axis = of_both(points.Y(c) == 0, points.im, sin);
  const theorem X_is_rise = of_both(points.X(c) == rise(c), points.re, cos);

  const theorem level_word_stays =
      prove(for_all({j, c}, {c >= 0, c < ring.all, rise(c) == 0}, ring.turn(j, c) == c), [&] {
        const auto as_first = [&](const term& place) {
          return prove(ring.letter(c, place) == ring.letter(c, 0), [&] {
            note(ring.letter_within(c, place));
            const auto as = [&](int rest) { return by({same(ring.letter(c, hole), rem(place, w), rest)}); };
            return cases(rem(place, w) > 0, [&] { return as(1); }, [&] { return as(0); });
          });
        };
        return ring.same_word(
            ring.turn(j, c), c,
            [&](const term& place) {
              return by({ring.letter_of_turn(j, c, place), as_first(place), as_first(place + j)});
            },
            {ring.turn_is_word(j, c)});
      });
  const theorem is_member = prove(ring.for_each_word(member(c) == when(rise(c) <= 0)), [&] {
    const premises known = all_of({at(on_axis, {c}), at(X_is_rise, {c}), unfold(member(c))});
    return cases(
        rise(c) == 0,
        [&] {
          return by_cases(
              {known, unfold(chosen.picked(c)),
               chosen.same_order(chosen.pick(c), c, {at(level_word_stays, {chosen.turns_to_pick(c), c})})});
        },
        [&] { return by_cases({known}); });
  });

  const term turned = ring.turn(1, c);
  constexpr premises both_turns() {
    const theorem falls =
        linear(rise(turned) == -rise(c),
               {ring.letter_of_turn(1, c, 0), ring.letter_of_turn(1, c, 1), ring.letter_wraps(c, 2, 0, 1)});
    return all_of({falls, at(is_member, {c}), at(is_member, {turned}, {ring.turn_is_word(1, c)})});
  }
  const theorem at_most_one = set.at_most_one_each([&] {
    return at(level_word_stays, {j, c},
              {have_by_cases(rise(c) == 0, {both_turns(), same(member(ring.turn(hole, c)), j, 1)})});
  });
  const theorem at_least_one = prove(set.meets_each_necklace(), [&] {
    return cases(
        member(c) > 0, [&] { return set.is_met(c, 0, c, {ring.turn_returns(0, c)}); },
        [&] { return set.is_met(c, 1, turned, {have_by_cases(member(turned) > 0, {both_turns()})}); });
  });
  const theorem to_1 =
      have_by_cases(for_all({c}, {}, member(c) <= 1), {unfold(member(c)), unfold(chosen.picked(c))});

  const text_laws laws{string};
  const theorem is_bounded = by_contradiction(bound, [&] {
    const theorem climbs = up_to(
        sigma, [&](const term& place) { return string.x(place) >= place; },
        [&](const term& place) {
          return by_cases({at(path["avoids"], {place}),
                           at(is_member, {laws.code(w, place)}, {laws.is_word(w, place)}),
                           ring.letter_of(laws.spelled, place, 0), ring.letter_of(laws.spelled, place, 1)});
        },
        {at(string.letters["from 0"], {0})});
    return by({climbs, at(string.letters["below sigma"], {sigma})});
  });

  const result two_letters =
      record({"mykkeltveit-two-letters", "Theorem 3",
              "For w = 2 too the Mykkeltveit set has one word in each necklace, and it leaves at most sigma "
              "- 1 words."},
             {alphabet, length, rival.meets, string.letters, path},
             {at_least_one, at_most_one, linear(is_smallest, {is_no_larger(set, at_most_one, to_1, rival)}),
              is_bounded});
};

}  // namespace uhs::proofs
