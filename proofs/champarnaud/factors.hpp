#pragma once

#include "statement.hpp"

namespace uhs::proofs {

/// The string is its factors, one after another.
struct lyndon_factors : lyndon_string {
  const theorem has_half = note(quotient_at_least(w, 2, 1));
  const theorem twice_half = have(2 * half <= w, {divide(w, 2)});
  const theorem has_candidates = note(power_is_positive(half));
  necklaces ring{*this, half};

  constexpr theorem is_letter(const statement& goal) {
    return show(goal, {unfold(string.x(n)),
                       cut(head(padded(factor_at(n)), half - 1 - n + start(factor_at(n))), 1), power_of_1()});
  }
  const theorem is_from_0 = is_letter(from_0);
  const theorem is_below_sigma = is_letter(below_sigma);
  const text_laws laws{string, is_from_0, is_below_sigma};

  constexpr premises keeps_some(const term& word) {
    const premises found = all_of(
        {unfold(kept(word)), have(zeros(half - 1, word) >= 0, {first_is_within(zeros(half - 1, word))})});
    return all_of({have(kept(word) >= 1, {found}),
                   have(kept(word) <= half, {found, first_is_within(zeros(half - 1, word))})});
  }
  constexpr theorem of_size(const fact& goal) {
    return have_by_cases(for_all({c}, {}, goal), {unfold(size(c)), keeps_some(c)});
  }
  const theorem size_from_0 = of_size(size(c) >= 0);
  const theorem size_fits = of_size(size(c) <= half);

  const theorem starts_grow = induct(
      for_all({j, i}, {j >= 0, i >= 0}, start(i) <= start(i + j)), [&] { return by(); },
      [&](const theorem& before) {
        return by({at(before, {i}), unfold(start(i + j + 1)), at(size_from_0, {padded(i + j)})});
      });

  /// That a letter of the string is in its factor.
  constexpr premises is_in_factor(const term& place, knowns facts = {}) {
    const term which = factor_at(place);
    const theorem natural = have(which >= 0, {first_is_within(which)});
    const theorem is_one = first_is_at_most(which, candidates - 1, {have(place < letters, facts)});
    const theorem from_start = by_contradiction(start(which) <= place, [&] {
      return cases(
          which > 0, [&] { return by({first_is_at_most(which, which - 1)}); },
          [&] {
            return by({have(place >= 0, facts), same(start(hole), which, 0, {natural}), unfold(start(0))});
          });
    });
    return all_of({natural, is_one, from_start, first_meets(which, {is_one, natural})});
  }

  const theorem factor_is = prove(
      for_all({q, n}, {q >= 0, q < candidates, start(q) <= n, n < start(q + 1)}, factor_at(n) == q), [&] {
        const term which = factor_at(n);
        note(first_is_within(which));
        note(first_is_at_most(which, q));
        return by({by_contradiction(which >= q, [&] {
          return by({first_meets(which), at(starts_grow, {q - which - 1, which + 1})});
        })});
      });

  /// The letters of factor q.
  const theorem reads = prove(
      for_all({q}, {q >= 0, q < candidates},
              laws.code(size(padded(q)), start(q)) == head(padded(q), half - size(padded(q)))),
      [&] {
        const term word = padded(q);
        note(at(size_fits, {word}));
        return up_to(
            size(word),
            [&](const term& count) { return laws.code(count, start(q)) == head(word, half - count); },
            [&](const term& count) {
              const term place = start(q) + count;
              const theorem found = at(factor_is, {q, place}, {unfold(start(q + 1))});
              return by(
                  {unfold(string.x(place)),
                   same(piece(padded(hole), half - 1 - place + start(hole), 1), factor_at(place), q, {found}),
                   ring.letter_is_piece(word, count), ring.prefix_grows(word, count)});
            },
            {at(size_from_0, {word}), cut_as(word, half, 0)});
      });

  /// A word is its kept letters, and then zeros.
  const theorem is_padded = prove(for_all({c}, {}, c == trimmed(c) * power(half - kept(c))), [&] {
    const term found = zeros(half - 1, c);
    note(first_is_within(found));
    note(unfold(kept(c)));
    const theorem no_tail = prove(tail(c, half - kept(c)) == 0, [&] {
      return cases(
          found < half - 1,
          [&] { return by({first_meets(found), same(tail(c, hole), half - kept(c), half - 1 - found)}); },
          [&] {
            return by({cut(c, half - kept(c)), same(power(hole), half - kept(c), 0), unfold(power(0))});
          });
    });
    return linear(owed(),
                  {no_tail, unfold(tail(c, half - kept(c))), power(half - kept(c)) * unfold(trimmed(c))});
  });
};

}  // namespace uhs::proofs
