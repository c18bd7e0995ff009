#pragma once

#include "5_strips.hpp"

/// Theorem 3, upper bound. The Mykkeltveit set leaves at most (sigma - 1)(3w^3/2 + 4w^2) words. That is for
/// every w >= 3, every alphabet, and whatever is picked at the origin.
///
/// By Lemma 9 a path lies above the axis and then not above it. In each part it moves one way across 2 Wmax
/// strips of width 1/2, and has at most B = 3w^2/8 + w words in each. The proof does not use S3's potential.
/// The hypotheses are those of mykkeltveit_set.hpp.
namespace uhs::proofs {

struct theorem_3_upper : strips {
  const fact bound = N <= (sigma - 1) * (3 * w * w * w / 2 + 4 * w * w);

  const term most = 2 * Wmax * L;
  const theorem Wmax_positive = linear(sigma > 1, {alphabet}) * trig.w_positive;

  /// No part has more than `most` words. Lemma 9 lets one end of it tell its side.
  const term low = whole("low");
  const theorem no_long_part = prove(
      for_all({first, last, s, low},
              {first >= 0, last < N, (s * s) == 1, (1 + s) * Y(last) + 1 - s > 0, (1 - s) * Y(first) <= 0,
               last == first + most, low <= rho(first), rho(last) <= low + Wmax},
              term(0) > 0),
      [&](premises h) {
        const theorem above =
            prove(for_all({n}, {first <= n, n <= last}, height(n) >= 0), [&](premises within) {
              return split(
                  s > 0, height(n) >= 0,
                  [&](const theorem& upper) {
                    const theorem one = cancelling(linear(s + 1 > 0, {upper}), s == 1, {h[2]});
                    return by_contradiction(height(n) >= 0, [&](const theorem& below) {
                      const theorem stays =
                          use(lemma_9[0], {last - n, n}, {h[0], h[1], within, below, Y(n) * one});
                      return absurd({stays, h[3], (Y(last) - 1) * one});
                    });
                  },
                  [&](const theorem& lower) {
                    const theorem minus_one = cancelling(linear(1 - s > 0, {lower}), s == -1, {h[2]});
                    const theorem stays =
                        use(lemma_9[0], {n - first, first}, {h[0], h[1], within, h[4], Y(first) * minus_one});
                    return linear(height(n) >= 0, {stays, Y(n) * minus_one});
                  });
            });
        const theorem crosses = crossing({h, above, rising(above)});
        const auto end_of = [&](const term& units) { return first + 2 * units * L; };
        const theorem far = induct(
            for_all({j}, {j >= 0, end_of(j + 1) <= last}, rho(end_of(j + 1)) > low + j + 1),
            [&](premises g) { return use(crosses, {first, low}, {g, h[6]}); },
            [&](premises g, const theorem& before) {
              return use(crosses, {end_of(j + 1), low + j + 1},
                         {g, L_natural, g[0] * L_natural, use(before, {}, {g, L_natural})});
            });
        return absurd(
            {use(far, {Wmax - 1}, {Wmax_positive, h[5]}), h[7], same(rho(hole), last, end_of(Wmax), {h[5]})});
      });

  const result path_length = record(
      {"mykkeltveit-upper-bound", "Theorem 3",
       "For w >= 3 the Mykkeltveit set leaves at most (sigma - 1)(3w^3/2 + 4w^2) words."},
      {length, alphabet, letters, embedding, weights, off_origin, at_origin, path},
      {by_contradiction(bound, [&](const theorem& longer) {
        const theorem natural = Wmax_positive * L_natural;
        const theorem two_parts = linear(N > 2 * most, {longer, Wmax_positive * L_below});
        return split(
            Y(most) > 0, term(0) > 0,
            [&](const theorem& above) {
              return use(no_long_part, {0, most, 1, -Wmax},
                         {two_parts, natural, above, use(range[1], {0}), use(range[0], {most})});
            },
            [&](const theorem& below) {
              return use(no_long_part, {most, 2 * most, -1, 0},
                         {two_parts, natural, below, use(range[0], {most}), use(range[1], {2 * most})});
            });
      })});
};

}  // namespace uhs::proofs
