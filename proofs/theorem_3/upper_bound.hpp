#pragma once

#include "strips.hpp"

/// By Lemma 9 a path lies above the axis and then not above it. In each part it moves one way across 2 Wmax
/// strips of width 1/2, and has at most B = 3w^2/8 + w words in each. The proof does not use S3's potential.
namespace uhs::proofs {

struct theorem_3_upper : strips {
  const term most = 2 * Wmax * L;
  const theorem Wmax_positive = have(sigma > 1) * trig.w_positive;

  /// No part has more than `most` words. Lemma 9 lets one end of it tell its side.
  const term low = whole("low");
  const theorem no_long_part = prove(
      for_all({from, to, s, low},
              {from >= 0, to < N, (s * s) == 1, (1 + s) * Y(to) + 1 - s > 0, (1 - s) * Y(from) <= 0,
               to - from == most, low <= rho(from), rho(to) <= low + Wmax},
              term(0) > 0),
      [&] {
        const theorem above = prove(for_all({n}, {from <= n, n <= to}, height(n) >= 0), [&] {
          return cases(
              s > 0,
              [&] {
                note(divided_by(s + 1, s == 1));
                return by_contradiction(owed(), [&] { return by({at(no_return, {to - n, n})}); });
              },
              [&] {
                note(divided_by(1 - s, s == -1));
                return by({at(no_return, {n - from, from})});
              });
        });
        const theorem crosses = crossing(rising(above));
        const auto end_of = [&](const term& units) { return from + 2 * units * L; };
        note(L_natural);
        const theorem far = induct(
            for_all({j}, {j >= 0, end_of(j + 1) <= to}, rho(end_of(j + 1)) > low + j + 1),
            [&] { return at(crosses, {from, low}); },
            [&](const theorem& before) {
              return at(crosses, {end_of(j + 1), low + j + 1}, {have(j >= 0) * L_natural, at(before, {})});
            });
        return by({at(far, {Wmax - 1}, {Wmax_positive}), same(rho(hole), to, end_of(Wmax))});
      });

  const theorem is_bounded = by_contradiction(bound, [&] {
    note(Wmax_positive * L_natural);
    note(have(N > 2 * most, {Wmax_positive * L_below}));
    return cases(
        Y(most) > 0,
        [&] {
          return by({at(no_long_part, {0, most, 1, -Wmax},
                        {use(Q_is_at_least, {word(0)}), use(Q_is_at_most_0, {word(most)})})});
        },
        [&] {
          return by({at(no_long_part, {most, 2 * most, -1, 0},
                        {use(Q_is_at_most_0, {word(most)}), use(Q_is_at_least, {word(2 * most)})})});
        });
  });

  const result path_length =
      record({"mykkeltveit-upper-bound", "Theorem 3",
              "For w >= 3 the Mykkeltveit set leaves at most (sigma - 1)(3w^3/2 + 4w^2) words."},
             {alphabet, length, string.letters, path}, {is_bounded});

  const result growth = record(
      {"cubic-at-most", "Addition",
       "For w >= 3 the Mykkeltveit set leaves at most 3 sigma w^3 words. Not peer-reviewed."},
      {alphabet, length, string.letters, path},
      {linear(is_cubic,
              {is_bounded, have(3 * w >= 8) * square(w) * have(sigma >= 1), trig.w_positive * square(w)})});
};

}  // namespace uhs::proofs
