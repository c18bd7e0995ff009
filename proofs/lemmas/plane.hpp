#pragma once

#include <uhs/proving/counting/necklaces.hpp>

#include "angles.hpp"

/// Words as points of the plane, for w >= 3. The Mykkeltveit set and the symmetric set both start from them.
namespace uhs::proofs {

/// Definitions 3 and 5: the point P = X + iY of a word, its weight W, and Q = X - W.
struct plane {
  words& t;
  necklaces& ring;
  /// What the letter `hole` weighs. In the paper, that is the letter itself.
  const term weight_of_hole;

  const term w = ring.length;
  constexpr term weight_at(const term& word, const term& place) const {
    return t.put(weight_of_hole, t.hole, ring.letter(word, place));
  }
  /// The angle of r^k.
  constexpr term angle(const term& k) const { return 2 * t.pi * t.inverse(w) * k; }

  const function re = t.sum("re", "The real part of the first j terms of P, for word c. So Re P is re(w, c).",
                            {t.j, t.c}, weight_at(t.c, t.j) * t.cos(angle(t.j + 1)));
  const function im =
      t.sum("im", "The imaginary part of the first j terms of P, for word c. So Im P is im(w, c).",
            {t.j, t.c}, weight_at(t.c, t.j) * t.sin(angle(t.j + 1)));
  const function weight =
      t.sum("weight", "The weight of the first j letters of word c. So Re Q is re(w, c) - weight(w, c).",
            {t.j, t.c}, weight_at(t.c, t.j));

  constexpr term X(const term& word) const { return re(w, word); }
  constexpr term Y(const term& word) const { return im(w, word); }
  constexpr term W(const term& word) const { return weight(w, word); }
  constexpr term Q(const term& word) const { return X(word) - W(word); }
  constexpr term Y_turned(const term& word) const { return Y(ring.turn(1, word)); }

  /// A move goes from word c to a word p that follows it.
  constexpr statement of_each_move(const fact& conclusion) const {
    return t.for_all({t.c, t.p}, {ring.follows(t.c, t.p)}, conclusion);
  }
  /// What the move appends, less what it drops.
  constexpr term change(const term& word, const term& next) const {
    return weight_at(next, w - 1) - weight_at(word, 0);
  }
  /// P, turned clockwise by 2 pi/w.
  constexpr term X_moved(const term& word) const {
    return t.cos(angle(1)) * X(word) + t.sin(angle(1)) * Y(word);
  }
  constexpr term Y_moved(const term& word) const {
    return t.cos(angle(1)) * Y(word) - t.sin(angle(1)) * X(word);
  }
};

/// What a move does to a point. Each theorem is for all words c and p of a move.
struct moves {
  const plane& points;

  words& t = points.t;
  const term c = t.c;
  const term p = t.p;
  const term w = points.w;
  const angles trig{t, w, t.have(w >= 3)};

  /// A sum over the first letters of p is of_re re + of_im im + of_weight weight over one more of c, but for
  /// the letter that is dropped. `before` is the addition formula that shows it for one term.
  constexpr theorem shifted(const fact& goal, const function& part, const term& of_re, const term& of_im,
                            const term& of_weight, const term& dropped, const theorem& before) const {
    return t.prove(points.of_each_move(goal), [&] {
      const auto claim = [&](const term& k) {
        return part(k, p) == of_re * points.re(k + 1, c) + of_im * points.im(k + 1, c) +
                                 of_weight * points.weight(k + 1, c) - dropped * points.weight_at(c, 0);
      };
      const auto first = [&](const function& sum) {
        return t.all_of({t.unfold(sum(1, c)), t.unfold(sum(0, c))});
      };
      const theorem shared = t.up_to(
          w - 1, claim,
          [&](const term& k) {
            return t.by({t.same(points.weight_of_hole, points.ring.letter(p, k), points.ring.letter(c, k + 1),
                                {points.ring.letter_of_next(c, p, k)}),
                         points.weight_at(c, k + 1) * use(before, {points.angle(k + 1)})});
          },
          {first(points.re), first(points.im), first(points.weight), points.weight_at(c, 0) * trig.unit});
      return t.by({shared, t.unfold(part(w, p)), trig.sin_of_turn, trig.cos_of_turn});
    });
  }
  const theorem X_moves = shifted(points.X(p) == points.X_moved(c) + points.change(c, p), points.re, trig.C,
                                  trig.S, 0, 1, trig.cos_before);
  const theorem Y_moves =
      shifted(points.Y(p) == points.Y_moved(c), points.im, -trig.S, trig.C, 0, 0, trig.sin_before);
  const theorem W_moves =
      shifted(points.W(p) == points.W(c) + points.change(c, p), points.weight, 0, 0, 1, 1, trig.cos_before);

  const theorem Q_moves =
      t.prove(points.of_each_move(points.Q(p) + points.W(c) == points.X_moved(c)), [&](premises move) {
        return linear(t.owed(), {use(X_moves, {c, p}, {move}), use(W_moves, {c, p}, {move})});
      });

  /// The turn again, by its chord. T is tan(pi/w).
  const theorem gain =
      t.prove(points.of_each_move(points.Q(p) - points.Q(c) == trig.T * (points.Y(c) + points.Y(p))),
              [&](premises move) {
                return linear(t.owed(), {use(Q_moves, {c, p}, {move}), trig.T * use(Y_moves, {c, p}, {move}),
                                         points.Y(c) * trig.T_is_sin_over, points.X(c) * trig.T_is_over_sin});
              });
  const theorem at_rest = t.prove(
      t.for_all({c, p}, {points.ring.follows(c, p), points.Y(c) == 0, points.Y(p) == 0}, points.X(c) == 0),
      [&] { return t.divided_by(trig.S, points.X(c) == 0, {trig.S_positive, t.at(Y_moves, {c, p})}); });

  /// Y and Q of the word that follows do not depend on its last letter, so they are those of the turn.
  constexpr premises as_turned(const term& word, const term& next, knowns facts = {}) const {
    const term turned = points.ring.turn(1, word);
    const premises both =
        t.all_of({t.have(points.ring.follows(word, next), facts), points.ring.turned_follows(word, facts)});
    return t.all_of({linear(points.Y(turned) == points.Y(next),
                            {use(Y_moves, {word, next}, {both}), use(Y_moves, {word, turned}, {both})}),
                     linear(points.Q(turned) == points.Q(next),
                            {use(Q_moves, {word, next}, {both}), use(Q_moves, {word, turned}, {both})})});
  }
};

}  // namespace uhs::proofs
