#pragma once

#include "5_range.hpp"

namespace uhs::proofs {

/// Moves that change no letter. Any w in a row make a whole circle, and at the origin they meet the set.
struct rotations : range_of_q {
  const theorem square_vanishes = prove(for_all({a}, {a * a <= 0}, a == 0), [&](premises h) {
    const auto not_above = [&](const term& t) {
      return by_contradiction(t <= 0, [&](const theorem& above) { return absurd({h, above * above}); });
    };
    return not_above(-a).squeeze(not_above(a));
  });

  const theorem changes_grow = induct(
      for_all({j, n}, {j >= 0}, changes(n + j) >= changes(n)), [&](premises) { return square(0); },
      [&](premises h, const theorem& before) {
        return linear(changes(n + j + 1) >= changes(n),
                      {use(before, {n}, {h}), use(at_origin[0], {n + j}), square(change(n + j))});
      });

  /// The j moves from word n on are rotations.
  constexpr fact rotates(const term& moves) const { return changes(n + moves) <= changes(n); }
  const theorem last_rotates =
      prove(for_all({j, n}, {j >= 0, rotates(j + 1)}, change(n + j) == 0), [&](premises h) {
        return use(square_vanishes, {change(n + j)},
                   {h[1], use(changes_grow, {j, n}, {h}), use(at_origin[0], {n + j})});
      });
  const theorem others_rotate = prove(for_all({j, n}, {rotates(j + 1)}, rotates(j)), [&](premises h) {
    return linear(rotates(j), {h, use(changes_grow, {1, n + j})});
  });

  const theorem keeps_weight = induct(
      for_all({j, n}, {j >= 0, rotates(j)}, W(n + j) == W(n)), [&](premises) { return theorem(); },
      [&](premises h, const theorem& before) {
        return linear(W(n + j + 1) == W(n), {use(before, {n}, {h[0], use(others_rotate, {j, n}, {h})}),
                                             use(weight_changes, {n + j}), use(last_rotates, {j, n}, {h})});
      });

  /// Turning P back by as many steps gives the first word's again.
  constexpr fact turns_back(const term& k) const {
    return X(n + k) * cos(angle(k)) - Y(n + k) * sin(angle(k)) == X(n);
  }
  const theorem keeps_circle = induct(
      for_all({j, n}, {j >= 0, rotates(j)}, turns_back(j)),
      [&](premises) { return linear(turns_back(0), {X(n) * trig.cos_of_zero, Y(n) * trig.sin_of_zero}); },
      [&](premises h, const theorem& before) {
        return linear(
            turns_back(j + 1),
            {use(before, {n}, {h[0], use(others_rotate, {j, n}, {h})}),
             cos(angle(j + 1)) * use(lemma_8[0], {n + j}), sin(angle(j + 1)) * use(lemma_8[1], {n + j}),
             cos(angle(j + 1)) * use(last_rotates, {j, n}, {h}), X(n + j) * use(trig.cos_before, {angle(j)}),
             Y(n + j) * use(trig.sin_before, {angle(j)})});
      });

  const theorem full_circle = prove(for_all({n}, {rotates(w - 1)}, Q(n + w) == Q(n)), [&](premises h) {
    const term last = n + w - 1;
    const theorem cosine = linear(cos(angle(w - 1)) == C, {use(trig.cos_before, {angle(w - 1)}),
                                                           C * trig.cos_of_turn, S * trig.sin_of_turn});
    const theorem sine = linear(sin(angle(w - 1)) == -S, {use(trig.sin_before, {angle(w - 1)}),
                                                          S * trig.cos_of_turn, C * trig.sin_of_turn});
    return linear(Q(n + w) == Q(n),
                  {use(lemma_10[0], {last}), use(keeps_weight, {w - 1, n}, {h, length}),
                   use(keeps_circle, {w - 1, n}, {h, length}), X(last) * cosine, Y(last) * sine});
  });

  const theorem no_hits = induct(
      for_all({j, n}, {j >= 0, n >= 0, n + j <= N}, hits(n + j) == hits(n)),
      [&](premises) { return theorem(); },
      [&](premises h, const theorem& before) {
        return linear(hits(n + j + 1) == hits(n),
                      {use(before, {n}, {h}), use(at_origin[1], {n + j}), use(path[0], {n + j}, {h})});
      });

  const theorem leaves_the_axis =
      prove(for_all({n}, {n >= 0, n + w <= N, rotates(w - 1), Y(n) == 0, Y(n + 1) == 0}, term(0) > 0),
            [&](premises h) {
              const theorem hit =
                  use(at_origin[2], {n},
                      {h[2], h[3], use(at_rest, {n}, {h[3], h[4]}), use(changes_grow, {w - 1, n}, {length})});
              return absurd({hit, use(no_hits, {w, n}, {h[0], h[1], length})});
            });
};

}  // namespace uhs::proofs
