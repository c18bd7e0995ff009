#pragma once

#include "rotations.hpp"
#include "slack.hpp"

namespace uhs::proofs {

/// A part of a path that lies on one side of the axis has at most B words in each strip of width 1/2.
struct strips : rotations {
  const slack_lemmas in_strip{*this, trig, m};
  const term B = 3 * w * w / 8 + w;
  const term L = floor(B);
  const theorem L_below = use(floor_below, {B});
  const theorem L_natural = have(L >= 0, {use(floor_near, {B}), square(w)});

  /// The part is the words `from` to `to`. It is above the axis if s = 1, and is turned over if s = -1.
  const term from = whole("from");
  const term to = whole("to");
  const term s = whole("s");
  constexpr term height(const term& start) const { return s * Y(start); }
  constexpr term rho(const term& start) const { return s * Q(start); }

  /// What is known of a part, besides from >= 0, to < N and s^2 = 1, which are in force.
  struct part {
    /// For each of its words n, height(n) >= 0.
    theorem above;
    /// For each two of its words, n and n + j, rho(n + j) >= rho(n).
    theorem rises;
  };

  /// Lemma 11 along a part.
  constexpr part rising(const theorem& above) {
    return {above,
            induct(
                for_all({j, n}, {j >= 0, from <= n, n + j <= to}, rho(n + j) >= rho(n)), [&] { return by(); },
                [&](const theorem& before) {
                  return linear(
                      owed(), {at(before, {n}), s * use(gain, {n + j}), trig.T_positive * at(above, {n + j}),
                               trig.T_positive * at(above, {n + j + 1})});
                })};
  }

  /// Fewer than w moves in a row have one centre: a whole circle would gain nothing, so lie at the origin.
  constexpr theorem short_runs(const part& side) {
    return prove(for_all({j, n}, {j >= 0, from <= n, n + j < to, rotates(j)}, j + 1 < w), [&] {
      return by_contradiction(owed(), [&] {
        note(have(rotates(w - 1), {at(changes_grow, {j + 1 - w, n + w - 1})}));
        const premises flat = all_of(
            {cancelling(trig.T_positive, height(n) + height(n + 1) <= 0,
                        {at(side.rises, {w - 1, n + 1}), s * at(full_circle, {n}), s * use(gain, {n})}),
             at(side.above, {n}), at(side.above, {n + 1})});
        const auto on_axis = [&](const term& start) {
          return linear(Y(start) == 0, {s * linear(height(start) == 0, {flat}), Y(start) * have(s * s == 1)});
        };
        return at(leaves_the_axis, {n}, {on_axis(n), on_axis(n + 1)});
      });
    });
  }

  const term left = whole("left");
  const term earlier = whole("earlier");

  const theorem few_earlier =
      prove(for_all({earlier}, {8 * earlier * trig.e * trig.e <= 3}, 8 * earlier <= 3 * w * w), [&] {
        return by({have(8 * earlier * trig.e * trig.e <= 3) * square(w),
                   earlier * (w * trig.e + 1) * trig.w_times_e});
      });

  /// At most B words lie in the strip from the whole number q to q + way/2. For way = -1 the part is read
  /// backwards, which makes the strip's centre its left edge again. By induction on the moves that are `left`
  /// after word n, whichever moves led there.
  constexpr theorem strip(const part& side, const theorem& short_run, int way) {
    const auto distance = [&](const term& start) { return way * (rho(start) - q); };
    const auto mover = [&](const term& start) { return way > 0 ? start : start - 1; };
    const auto centre = [&](const term& start) { return -way * (s * W(mover(start)) + q); };
    const term entry = n - way * m;
    const term exit = n + way * left;
    const term next = n + way;
    const term u = 2 * earlier * trig.e * trig.e;
    // The moves since the entry have changed no letter, unless the one from here is about another centre.
    const auto in_run = [&](const term& start) {
      return way * (changes(mover(start)) - changes(mover(entry))) <= centre(start) * centre(start);
    };
    const fact has_slack = in_strip.slack(distance(n), height(n), u, m) >= 0;
    return induct(
        for_all({left, n, earlier, m, q},
                {left >= 0, m >= 0, from <= (way > 0 ? entry : exit), (way > 0 ? exit : entry) <= to, m < w,
                 2 * distance(exit) <= 1, has_slack, in_run(n)},
                earlier + m + left + 1 <= B),
        [&] {
          return by({at(
              few_earlier, {earlier},
              {at(in_strip.at_most_three_quarters, {distance(n), height(n), u, m}, {at(side.above, {n})})})});
        },
        [&](const theorem& before) {
          const premises moved =
              all_of({at(side.above, {n}), at(side.above, {next}), s * use(gain, {mover(n)})});
          const theorem fell = s * use(fall, {mover(n)});
          const term off = centre(n);
          return cases(
              off * off > 0,
              [&] {
                const theorem within =
                    have(2 * distance(next) <= 1, {at(side.rises, {left, way > 0 ? next : exit - 1})});
                const theorem paid =
                    at(in_strip.far_move, {distance(n), height(n), distance(next), height(next), u, m, off},
                       {moved, fell, within});
                return at(before, {next, earlier + m + 1, 0, q}, {paid, square(centre(next))});
              },
              [&] {
                const theorem centred = at(square_vanishes, {off});
                const theorem run = have(way * (changes(mover(n)) - changes(mover(entry))) <= 0);
                const theorem kept =
                    at(in_strip.near_move, {distance(n), height(n), distance(next), height(next), u, m},
                       {moved, fell.plus(T * centred, -2 * way)});
                const term turn = way > 0 ? n : n - 2;
                const term weight_gain = W(turn + 1) - W(turn);
                const theorem goes_on =
                    linear(in_run(next), {run, unfold(changes(turn + 1)),
                                          (weight_gain + change(turn)) * on_string(move.W_moves, turn),
                                          weight_gain * weight_gain * have(s * s == 1),
                                          (2 * centre(next) - off) * centred});
                return at(before, {next, earlier, m + 1, q},
                          {at(short_run, {m, way > 0 ? entry : n - 1}, {run}), kept, goes_on});
              });
        });
  }

  /// So 2L moves take a part from a whole number past the next.
  constexpr theorem crossing(const part& side) {
    const theorem short_run = short_runs(side);
    const theorem left_strip = strip(side, short_run, 1);
    const theorem right_strip = strip(side, short_run, -1);
    return prove(for_all({n, q}, {from <= n, n + 2 * L <= to, rho(n) >= q}, rho(n + 2 * L) > q + 1), [&] {
      const theorem too_long = use(floor_near, {B});
      note(L_natural);
      note(by_contradiction(2 * rho(n + L) > 2 * q + 1, [&] {
        return absurd({too_long, at(left_strip, {L, n, 0, 0, q}, {square(s * W(n) + q)})});
      }));
      return by_contradiction(owed(), [&] {
        return absurd(
            {too_long, at(right_strip, {L, n + 2 * L, 0, 0, q + 1}, {square(s * W(n + 2 * L - 1) + q + 1)})});
      });
    });
  }
};

}  // namespace uhs::proofs
