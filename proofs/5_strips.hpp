#pragma once

#include "5_rotations.hpp"
#include "lemmas/slack.hpp"

namespace uhs::proofs {

/// A part of a path that lies on one side of the axis has at most B words in each strip of width 1/2.
struct strips : rotations {
  const slack_lemmas move{*this, trig};
  const term B = 3 * w * w / 8 + w;
  const term L = floor(B);
  const theorem L_below = use(floor_below, {B});
  const theorem L_natural = linear(L >= 0, {use(floor_near, {B}), square(w), length});

  /// The part is the words `first` to `last`. It is above the axis if s = 1, and is turned over if s = -1.
  const term first = whole("first");
  const term last = whole("last");
  const term s = whole("s");
  constexpr term height(const term& word) const { return s * Y(word); }
  constexpr term rho(const term& word) const { return s * Q(word); }

  /// Lemma 11 along a part. `above` says that none of its heights is negative.
  constexpr theorem rising(const theorem& above) {
    return induct(
        for_all({j, n}, {j >= 0, first <= n, n + j <= last}, rho(n + j) >= rho(n)),
        [&](premises) { return square(0); },
        [&](premises h, const theorem& before) {
          return linear(rho(n + j + 1) >= rho(n), {use(before, {n}, {h}), s * use(gain, {n + j}),
                                                   trig.T_positive * use(above, {n + j}, {h}),
                                                   trig.T_positive * use(above, {n + j + 1}, {h})});
        });
  }

  /// What is known of a part.
  struct part {
    /// first >= 0, last < N and s^2 = 1.
    premises is_part;
    theorem above;
    theorem rises;
  };

  /// Fewer than w moves in a row have one centre: a whole circle would gain nothing, so lie at the origin.
  constexpr theorem short_runs(const part& p) {
    return prove(for_all({j, n}, {j >= 0, first <= n, n + j < last, rotates(j)}, j + 1 < w), [&](premises h) {
      return by_contradiction(j + 1 < w, [&](const theorem& long_run) {
        const theorem circle =
            linear(rotates(w - 1), {h[3], use(changes_grow, {j + 1 - w, n + w - 1}, {long_run})});
        const theorem no_gain = use(p.rises, {w - 1, n + 1}, {h[1], h[2], long_run, length});
        const theorem flat = cancelling(trig.T_positive, height(n) + height(n + 1) <= 0,
                                        {no_gain, s * use(full_circle, {n}, {circle}), s * use(gain, {n})});
        const theorem here = use(p.above, {n}, {h[0], h[1], h[2]});
        const theorem next = use(p.above, {n + 1}, {h[0], h[1], h[2]});
        const auto on_axis = [&](const term& word) {
          return linear(Y(word) == 0,
                        {s * linear(height(word) == 0, {flat, here, next}), Y(word) * p.is_part[2]});
        };
        return use(leaves_the_axis, {n},
                   {p.is_part[0], p.is_part[1], h[1], h[2], long_run, circle, on_axis(n), on_axis(n + 1)});
      });
    });
  }

  const term q = whole("q");
  const term left = whole("left");
  const term earlier = whole("earlier");
  const term m = move.m;

  const theorem few_earlier = prove(
      for_all({earlier}, {8 * earlier * trig.e * trig.e <= 3}, 8 * earlier <= 3 * w * w), [&](premises h) {
        return linear(8 * earlier <= 3 * w * w,
                      {h[0] * square(w), earlier * (w * trig.e + 1) * trig.w_times_e});
      });

  /// At most B words lie in the strip from the whole number q to q + way/2. For way = -1 the part is read
  /// backwards, which makes the strip's centre its left edge again. By induction on the moves that are `left`
  /// after word n, whichever moves led there.
  constexpr theorem strip(const part& p, const theorem& short_run, int way) {
    const auto distance = [&](const term& word) { return way * (rho(word) - q); };
    const auto mover = [&](const term& word) { return way > 0 ? word : word - 1; };
    const auto centre = [&](const term& word) { return -way * (s * W(mover(word)) + q); };
    const term entry = n - way * m;
    const term exit = n + way * left;
    const term next = n + way;
    const term u = 2 * earlier * trig.e * trig.e;
    const fact in_run = way * (changes(mover(n)) - changes(mover(entry))) <= centre(n) * centre(n);
    const fact goal = earlier + m + left + 2 <= B;
    return induct(
        for_all({left, n, earlier, m, q},
                {left >= 0, m >= 0, first <= (way > 0 ? entry : exit), (way > 0 ? exit : entry) <= last,
                 m < w, 2 * distance(exit) <= 1, move.slack(distance(n), height(n), u, m) >= 0, in_run},
                earlier + m + left + 1 <= B),
        [&](premises h) {
          const theorem small = use(move.at_most_three_quarters, {distance(n), height(n), u, m},
                                    {h[1], h[5], h[6], use(p.above, {n}, {h[1], h[2], h[3]})});
          return linear(earlier + m + 1 <= B, {use(few_earlier, {earlier}, {small}), h[4]});
        },
        [&](premises h, const theorem& before) {
          const premises places{h.items, 5};
          const theorem here = use(p.above, {n}, {places});
          const theorem there = use(p.above, {next}, {places});
          const theorem gained = s * use(gain, {mover(n)});
          const theorem fell = s * use(fall, {mover(n)});
          const term off = centre(n);
          return split(
              off * off > 0, goal,
              [&](const theorem& far) {
                const theorem within =
                    linear(2 * distance(next) <= 1,
                           {h[5], use(p.rises, {left, way > 0 ? next : exit - 1}, {places})});
                const theorem paid =
                    use(move.far_move, {distance(n), height(n), distance(next), height(next), u, m, off},
                        {h[6], h[1], here, there, gained, fell, within, h[4], far});
                return use(before, {next, earlier + m + 1, 0, q}, {places, h[5], paid, square(centre(next))});
              },
              [&](const theorem& near) {
                const theorem centred = use(square_vanishes, {off}, {near});
                const theorem run =
                    linear(way * (changes(mover(n)) - changes(mover(entry))) <= 0, {h[7], near});
                const theorem kept =
                    use(move.near_move, {distance(n), height(n), distance(next), height(next), u, m},
                        {h[6], h[1], here, there, gained, fell.plus(T * centred, -2 * way)});
                const theorem run_is_short = use(short_run, {m, way > 0 ? entry : n - 1}, {places, run});
                const term turn = way > 0 ? n : n - 2;
                const term weight_gain = W(turn + 1) - W(turn);
                const theorem goes_on = linear(
                    way * (changes(mover(next)) - changes(mover(entry))) <= centre(next) * centre(next),
                    {run, use(at_origin[0], {turn}),
                     (weight_gain + change(turn)) * use(weight_changes, {turn}),
                     weight_gain * weight_gain * p.is_part[2], (2 * centre(next) - off) * centred});
                return use(before, {next, earlier, m + 1, q}, {places, run_is_short, h[5], kept, goes_on});
              });
        });
  }

  /// So 2L moves take a part from a whole number past the next.
  constexpr theorem crossing(const part& p) {
    const theorem short_run = short_runs(p);
    const theorem left_strip = strip(p, short_run, 1);
    const theorem right_strip = strip(p, short_run, -1);
    return prove(
        for_all({n, q}, {first <= n, n + 2 * L <= last, rho(n) >= q}, rho(n + 2 * L) > q + 1),
        [&](premises h) {
          const theorem too_long = use(floor_near, {B});
          const theorem half_way = by_contradiction(2 * rho(n + L) > 2 * q + 1, [&](const theorem& stays) {
            const theorem no_run = square(s * W(n) + q);
            return absurd(
                {too_long, use(left_strip, {L, n, 0, 0, q}, {h, L_natural, length, stays, no_run})});
          });
          return by_contradiction(rho(n + 2 * L) > q + 1, [&](const theorem& stays) {
            const theorem no_run = square(s * W(n + 2 * L - 1) + q + 1);
            return absurd({too_long, use(right_strip, {L, n + 2 * L, 0, 0, q + 1},
                                         {h[0], h[1], L_natural, length, stays, half_way, no_run})});
          });
        });
  }
};

}  // namespace uhs::proofs
