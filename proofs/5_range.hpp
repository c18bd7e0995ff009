#pragma once

#include "4_turns.hpp"

namespace uhs::proofs {

/// Re Q lies between -Wmax and 0.
struct range_of_q : lemmas_8_to_11 {
  const term Wmax = (sigma - 1) * w;

  const theorem cos_at_most_1 =
      show(for_all({a}, {}, cos(a) <= 1), {use(pythagoras, {a}), square(1 - cos(a)), square(sin(a))});

  const theorem sums_below = induct(
      for_all({j, n}, {j >= 0, j <= w}, re(n, j) <= weight(n, j)),
      [&](premises) {
        return linear(re(n, 0) <= weight(n, 0), {use(embedding[0], {n}), use(weights[0], {n})});
      },
      [&](premises h, const theorem& before) {
        return linear(re(n, j + 1) <= weight(n, j + 1),
                      {use(before, {n}, {h}), use(embedding[1], {n, j}, {h}), use(weights[1], {n, j}, {h}),
                       use(letters[0], {n + j}) * use(cos_at_most_1, {angle(j + 1)})});
      });

  /// The greatest letter throughout is the worst case, and the cosines of k steps add up in closed form.
  constexpr fact no_worse_than_greatest(const term& k) const {
    return 2 * T * (re(n, k) - weight(n, k) + (sigma - 1) * k) >=
           (sigma - 1) * (sin(angle(k)) + T * (cos(angle(k)) - 1));
  }
  const theorem chord = show(
      for_all({a}, {}, sin(a + trig.step) - sin(a) == T * (cos(a) + cos(a + trig.step))),
      {trig.sin_after(a), T * trig.cos_after(a), cos(a) * trig.T_is_sin_over, sin(a) * trig.T_is_over_sin});
  const theorem sums_above = induct(
      for_all({j, n}, {j >= 0, j <= w}, no_worse_than_greatest(j)),
      [&](premises) {
        return linear(no_worse_than_greatest(0),
                      {T * use(embedding[0], {n}), T * use(weights[0], {n}), (sigma - 1) * trig.sin_of_zero,
                       (sigma - 1) * T * trig.cos_of_zero});
      },
      [&](premises h, const theorem& before) {
        return linear(no_worse_than_greatest(j + 1),
                      {use(before, {n}, {h}), T * use(embedding[1], {n, j}, {h}),
                       T * use(weights[1], {n, j}, {h}), (sigma - 1) * use(chord, {angle(j)}),
                       trig.T_positive * use(letters[1], {n + j}) * use(cos_at_most_1, {angle(j + 1)})});
      });

  const result range =
      record({"weight-in-range", "S2", "Re Q lies between -(sigma - 1) w and 0."},
             {length, letters, embedding, weights},
             {show(for_all({n}, {}, Q(n) <= 0), {use(sums_below, {w, n}, {length})}),
              prove(for_all({n}, {}, Q(n) >= -Wmax), [&](premises) {
                return cancelling(trig.T_positive, Q(n) >= -Wmax,
                                  {use(sums_above, {w, n}, {length}), (sigma - 1) * trig.sin_of_turn,
                                   (sigma - 1) * T * trig.cos_of_turn});
              })});
};

}  // namespace uhs::proofs
