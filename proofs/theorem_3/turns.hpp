#pragma once

#include "cuts.hpp"

/// Lemmas 8 to 11. Every move is a turn, and a path that avoids the Mykkeltveit set crosses the axis once.
namespace uhs::proofs {

struct lemmas_8_to_11 : past_mykkeltveit_set {
  const moves move{points};
  const angles& trig = move.trig;
  const term T = trig.T;
  const text_laws laws{string};
  const theorem is_cut = members_are_cuts(*this, move);

  /// A theorem about moves, for the move from the word that starts there.
  constexpr theorem on_string(const theorem& of_moves, const term& start) const {
    return use(of_moves, {word(start), word(start + 1)}, {laws.follows(ring, start)});
  }
  constexpr theorem restated(const statement& goal, const theorem& of_moves) {
    return prove(goal, [&] { return at(of_moves, {c, p}); });
  }

  const result lemma_8 = record(
      {"move-turns", "Lemma 8", "A move turns P clockwise by 2 pi/w, and adds the change of letter."},
      {alphabet, length}, {restated(X_after_move, move.X_moves), restated(Y_after_move, move.Y_moves)});

  const theorem no_return = induct(
      stays_below, [&] { return by(); },
      [&](const theorem& before) {
        note(laws.is_word(w, n + j));
        return by_contradiction(owed(), [&] {
          return by_cases({at(before, {n}), at(path["avoids"], {n + j}), at(is_cut, {word(n + j)}),
                           move.as_turned(word(n + j), word(n + j + 1), {laws.follows(ring, n + j)})});
        });
      });
  const result lemma_9 = record(
      {"one-way-path", "Lemma 9", "A path that avoids the Mykkeltveit set never comes back above the axis."},
      {alphabet, length, string.letters, path}, {no_return});

  const result lemma_10 = record(
      {"weight-in-turns", "Lemma 10", "A move turns Q clockwise by 2 pi/w about the point -weight(w, c)."},
      {alphabet, length}, {restated(Q_after_move, move.Q_moves), restated(Y_after_move, move.Y_moves)});

  const result lemma_11 = record(
      {"weight-in-monotone", "Lemma 11",
       "On or above the axis Re Q never falls, and it grows unless P is 0."},
      {alphabet, length},
      {prove(Q_never_falls,
             [&] {
               return by({at(move.gain, {c, p}), trig.T_positive * have(points.Y(c) + points.Y(p) >= 0)});
             }),
       prove(Q_grows, [&] {
         return by_contradiction(owed(), [&] {
           note(divided_by(T, points.Y(c) + points.Y(p) <= 0, {trig.T_positive, at(move.gain, {c, p})}));
           return by({at(move.at_rest, {c, p}), have(points.Y(c) == 0)});
         });
       })});

  const theorem cos_at_most_1 =
      show(for_all({a}, {}, cos(a) <= 1), {use(pythagoras, {a}), square(1 - cos(a)), square(sin(a))});
  constexpr theorem letter_pulls(const fact& bound_of_letter, const term& place) {
    return have(bound_of_letter, {ring.is_letter(c, place)}) * use(cos_at_most_1, {points.angle(place + 1)});
  }

  /// The greatest letter throughout is the worst case, and the cosines of k steps add up in closed form.
  constexpr fact no_worse_than_greatest(const term& count) const {
    return 2 * T * (points.re(count, c) - points.weight(count, c) + (sigma - 1) * count) >=
           (sigma - 1) * (sin(points.angle(count)) + T * (cos(points.angle(count)) - 1));
  }
  const theorem chord = show(
      for_all({a}, {}, sin(a + trig.step) - sin(a) == T * (cos(a) + cos(a + trig.step))),
      {trig.sin_after(a), T * trig.cos_after(a), cos(a) * trig.T_is_sin_over, sin(a) * trig.T_is_over_sin});

  const theorem Q_is_at_most_0 = prove(Q_at_most_0, [&] {
    return by({up_to(
        w, [&](const term& count) { return points.re(count, c) <= points.weight(count, c); },
        [&](const term& place) { return by({letter_pulls(ring.letter(c, place) >= 0, place)}); })});
  });
  const theorem Q_is_at_least = prove(Q_at_least, [&] {
    const theorem summed = up_to(
        w, [&](const term& count) { return no_worse_than_greatest(count); },
        [&](const term& place) {
          return by({(sigma - 1) * use(chord, {points.angle(place)}),
                     trig.T_positive * letter_pulls(ring.letter(c, place) <= sigma - 1, place)});
        },
        {trig.sin_of_zero, trig.cos_of_zero});
    return divided_by(T, owed(), {trig.T_positive, summed, trig.sin_of_turn, trig.cos_of_turn});
  });
  const result range = record({"weight-in-range", "S2", "Re Q lies between -(sigma - 1) w and 0."},
                              {alphabet, length}, {Q_is_at_most_0, Q_is_at_least});
};

}  // namespace uhs::proofs
