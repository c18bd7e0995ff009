#pragma once

#include "../lemmas/periods.hpp"
#include "../lemmas/picks.hpp"
#include "avoids.hpp"

/// The string has a letter for each word of floor(w/2) letters. The least turn of such a word repeats a
/// Lyndon word, and the word starts at one of its letters.
namespace uhs::proofs {

struct champarnaud_lower : champarnaud_avoided {
  const picks least{*this, ring, hole};
  const periods period{*this, ring};

  /// Word u is the least turn of word c, and repeats its first letters.
  const term u = whole("u");
  const term P = period.of(u);
  const term lyndon = head(u, half - P);
  const term with_zeros = lyndon * power(half - P);
  constexpr statement of_least_turn(const fact& conclusion) {
    return for_all({c, u}, {c >= 0, c < candidates, u - least.pick(c) == 0}, conclusion);
  }

  /// Puts in force what u is. It ends with its first letters too.
  constexpr theorem note_least_turn() {
    note(have(u >= 0, {ring.turn_is_word(least.turns_to_pick(c), c)}));
    note(have(u < candidates, {ring.turn_is_word(least.turns_to_pick(c), c)}));
    note(period.is_period(u));
    return have(u - lyndon == tail(u, half - P) * power(P), {ring.turn_swaps(P, u)});
  }
  constexpr theorem is_least(const term& letters_turned) {
    return have(u <= ring.turn(letters_turned, u), {least.pick_stays_first(letters_turned, c),
                                                    same(ring.turn(letters_turned, hole), u, least.pick(c))});
  }

  /// If a suffix of those letters were no greater than their prefix, u would have a shorter period.
  const theorem suffix_is_greater = prove(
      for_all({c, u, j}, {c >= 0, c < candidates, u - least.pick(c) == 0, j > 0, j < P},
              tail(lyndon, j) > head(lyndon, P - j)),
      [&] {
        const theorem repeats = note_least_turn();
        const term turned = ring.turn(P - j, u);
        const term suffix = head(turned, half - j);
        const term prefix = head(u, half - j);
        const premises in_range = ring.turn_is_word(P - j, u);
        const theorem ends_so =
            have(u - suffix == tail(turned, half - j) * power(j),
                 {ring.turn_swaps(j, turned, {in_range}), ring.turn_of_turn(j, P - j, u)});
        const term before = tail(turned, half - j) - tail(u, half - P) * power(P - j);
        const premises joined = all_of({repeats, ends_so, power_adds(P - j, j)});
        const theorem is_suffix = have(
            tail(lyndon, j) == suffix,
            {joined, cut_as(lyndon, j, before, {joined, head_is_word(turned, half - j, half, {in_range})})});
        return by({is_suffix, head_of_head(u, half - P, P - j), by_contradiction(suffix > prefix, [&] {
                     const premises of_turned = cut(turned, half - j);
                     const premises of_u = cut(u, half - j);
                     const theorem no_less = is_least(P - j);
                     const theorem alike =
                         have(suffix == prefix,
                              {divided_by(power(half - j), suffix + 1 > prefix, {of_turned, of_u, no_less})});
                     const theorem rest = divided_by(
                         power(j), tail(u, half - j) >= tail(turned, half - j),
                         {is_least(j), ring.turn_swaps(j, u), ends_so, alike, power_is_positive(j)});
                     return by({period.is_at_most(
                         u, P - j,
                         {linear(turned == u, {of_turned, of_u, power(half - j) * alike, rest, no_less})})});
                   })});
      });

  const theorem keeps_period = prove(of_least_turn(kept(with_zeros) == P), [&] {
    note_least_turn();
    const term found = zeros(half - 1, with_zeros);
    note(first_is_within(found));
    note(first_is_at_most(found, P - 1,
                          {cut_as(with_zeros, half - P, lyndon, {power_is_positive(half - P)})}));
    return by({unfold(kept(with_zeros)), by_contradiction(found >= P - 1, [&] {
                 const term front = head(with_zeros, half - 1 - found) * power(P - 2 - found);
                 const theorem ends_with_0 =
                     divided_by(power(half - P), lyndon == front * power(1),
                                {first_meets(found), unfold(tail(with_zeros, half - 1 - found)),
                                 power_adds(P - 1 - found, half - P), power_adds(P - 2 - found, 1),
                                 power_is_positive(half - P)});
                 return by({at(suffix_is_greater, {c, u, 1}), ends_with_0,
                            cut_as(lyndon, 1, front, {ends_with_0, power_is_positive(1)}),
                            quotient_at_least(lyndon, power(P - 1), 0,
                                              {head_is_word(u, half - P, half), power_is_positive(P - 1)})});
               })});
  });
  const theorem keeps_letters = prove(of_least_turn(trimmed(with_zeros) == lyndon), [&] {
    note_least_turn();
    return by({unfold(trimmed(with_zeros)),
               same(head(with_zeros, half - hole), kept(with_zeros), P, {at(keeps_period, {c, u})}),
               cut_as(with_zeros, half - P, lyndon, {power_is_positive(half - P)})});
  });
  const theorem is_a_factor = prove(of_least_turn(size(with_zeros) == P), [&] {
    note_least_turn();
    const term found = first_flaw(with_zeros);
    note(at(keeps_period, {c, u}));
    note(first_is_within(found));
    return by_cases({unfold(size(with_zeros)), by_contradiction(found >= P - 1, [&] {
                       return by({first_meets(found), at(suffix_is_greater, {c, u, found + 1}),
                                  same(tail(hole, found + 1) - head(hole, P - 1 - found), trimmed(with_zeros),
                                       lyndon, {at(keeps_letters, {c, u})}),
                                  same(head(trimmed(with_zeros), hole - 1 - found), kept(with_zeros), P)});
                     })});
  });

  /// A word that repeats l is l (sigma^floor(w/2) - 1)/(sigma^|l| - 1).
  const function repeated_out =
      abbreviate("repeated", {c}, quot(trimmed(c) * (candidates - 1), power(kept(c)) - 1));
  const theorem comes_back = prove(of_least_turn(repeated_out(with_zeros) == u), [&] {
    const theorem repeats = note_least_turn();
    const term scaled = trimmed(with_zeros) * (candidates - 1);
    const theorem exact = linear(scaled == u * (power(P) - 1),
                                 {(candidates - 1) * at(keeps_letters, {c, u}), repeats,
                                  power(P) * unfold(tail(u, half - P)), lyndon * power_adds(half - P, P)});
    const theorem wide = have(power(P) > 1, {unfold(power(P)), have(sigma > 1) * power_is_positive(P - 1),
                                             power_is_positive(P - 1)});
    return by({unfold(repeated_out(with_zeros)),
               same(quot(scaled, power(hole) - 1), kept(with_zeros), P, {at(keeps_period, {c, u})}),
               divide_as(scaled, power(P) - 1, u, {exact, wide})});
  });

  const function ones = sum("ones", {}, {n}, 1);
  const theorem counts_itself = induct(
      for_all({n}, {n >= 0}, ones(n) == n), [&] { return unfold(ones(0)); },
      [&](const theorem& before) { return by({at(before, {}), unfold(ones(n + 1))}); });
  /// The word that starts at this letter of a factor, and goes round it.
  constexpr term word_at(const term& which, const term& place) const {
    return ring.turn(place - start(which), repeated_out(padded(which)));
  }

  const theorem has_enough = prove(is_long, [&] {
    note(have(letters >= 0, {at(starts_grow, {candidates, 0}), unfold(start(0))}));
    const theorem one_each = injects(
        ones(candidates), ones(letters),
        [&](const term& some) {
          const term turns = least.turns_to_pick(some);
          const term pick = least.pick(some);
          const term pick_period = period.of(pick);
          const term root_letters = head(pick, half - pick_period);
          const term padded_root = root_letters * power(half - pick_period);
          const term which = padded(padded_root);
          const term offset = rem(half - turns, pick_period);
          const term place = start(which) + offset;
          const premises in_range = ring.turn_is_word(turns, some);
          const premises is_period = period.is_period(pick, {in_range});
          const premises parts = divide(half - turns, pick_period, {is_period});
          const premises bounds = all_of(
              {have(which >= 0, {in_range, cut(pick, half - pick_period, {is_period})}),
               have(which < candidates, {have(root_letters >= 0, {head_is_word(pick, half - pick_period, half,
                                                                               {in_range, is_period})}) *
                                         power_is_positive(half - pick_period, {is_period})}),
               have(offset >= 0, {parts})});
          const theorem inside = have(place < start(which + 1), {parts, unfold(start(which + 1), {bounds}),
                                                                 at(is_a_factor, {some, pick})});
          note(have(place >= 0, {bounds, at(starts_grow, {which, 0}, {bounds}), unfold(start(0))}));
          note(have(place < letters,
                    {inside, at(starts_grow, {candidates - which - 1, which + 1}, {bounds})}));
          note(have(
              word_at(factor_at(place), place) == some,
              {same(word_at(hole, place), factor_at(place), which,
                    {at(factor_is, {which, place}, {bounds, inside})}),
               same(ring.turn(offset, hole), repeated_out(padded_root), pick, {at(comes_back, {some, pick})}),
               period.reduces(half - turns, pick, {in_range, lowest_is_within(turns)}),
               ring.turn_of_turn(half - turns, turns, some), ring.turn_returns(1, some)}));
          return place;
        },
        [&](const term& place) { return word_at(factor_at(place), place); },
        [&](const term&) { return by(); });
    return by({one_each, at(counts_itself, {candidates}), at(counts_itself, {letters})});
  });

  const result path_length = record(
      {"champarnaud-lower-bound", "Addition",
       "For w >= 2 Champarnaud's set leaves at least sigma^floor(w/2) - w + 1 words. Not peer-reviewed."},
      {alphabet, length, set}, {has_enough, is_from_0, is_below_sigma, prove(is_exponential, [&] {
                                  return at(is_avoided, {n}, {has_enough});
                                })});
};

}  // namespace uhs::proofs
