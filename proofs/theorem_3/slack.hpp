#pragma once

#include "../lemmas/angles.hpp"

namespace uhs::proofs {

/// The algebra of one move within a strip of width 1/2, whose left edge is a centre of rotation.
/// A point has the distance d from that edge, and the height y. Its last m moves were about that centre, and
/// the `earlier` ones in the strip are paid for by u = 2 earlier/w^2. Its slack is never negative.
struct slack_lemmas {
  theory& t;
  const angles& trig;
  const term m;

  const term w = trig.w;
  const term e = trig.e;
  const term T = trig.T;
  const term d = t.real("d");
  const term y = t.real("y");
  const term d_next = t.real("d'");
  const term y_next = t.real("y'");
  const term u = t.real("u");
  /// How far right of the edge the centre of a move is.
  const term centre = t.whole("centre");

  constexpr term slack(const term& distance, const term& height, const term& paid, const term& turns) const {
    return distance - paid * paid * (1 + 2 * T * T * turns * turns) - 2 * T * turns * height;
  }
  const fact has_slack = slack(d, y, u, m) >= 0;
  const fact gains = d_next - d == T * (y + y_next);
  constexpr theorem times_T(const fact& known) const { return trig.T_positive * t.have(known); }

  const theorem is_paid = t.prove(t.for_all({d, y, u, m}, {has_slack, m >= 0, y >= 0}, d >= u * u), [&] {
    return t.by({square(u * T * m), times_T(m >= 0) * t.have(y >= 0)});
  });

  const theorem at_most_three_quarters =
      t.prove(t.for_all({d, y, u, m}, {has_slack, m >= 0, y >= 0, 2 * d <= 1}, 4 * u <= 3),
              [&] { return t.by({t.at(is_paid, {d, y, u, m}), square(4 * u - 3)}); });

  /// A move about the near centre adds (2m + 1) T^2 (d + d' - 2u^2) to the slack.
  const fact falls_near = y - y_next == T * (d + d_next);
  const theorem near_move = t.prove(
      t.for_all({d, y, d_next, y_next, u, m}, {has_slack, m >= 0, y >= 0, y_next >= 0, gains, falls_near},
                slack(d_next, y_next, u, m + 1) >= 0),
      [&] {
        const theorem paid =
            t.have(d + d_next >= 2 * u * u, {t.at(is_paid, {d, y, u, m}), times_T(y + y_next >= 0)});
        return t.by({(2 * m + 1) * T * t.have(falls_near), t.have(2 * m + 1 > 0) * square(T) * paid});
      });

  /// A move about any other centre gains T^2 or more, which pays for itself and the m before it.
  const term raised = u + 2 * (m + 1) * e * e;
  const theorem far_move = t.prove(
      t.for_all({d, y, d_next, y_next, u, m, centre},
                {has_slack, m >= 0, y >= 0, y_next >= 0, gains, y - y_next == T *(d + d_next - 2 * centre),
                 2 * d_next <= 1, m < w, centre * centre > 0},
                d_next >= raised * raised),
      [&] {
        t.note(t.have(d_next >= d, {times_T(y + y_next >= 0)}));
        t.note(t.have(d >= 0, {t.at(is_paid, {d, y, u, m}), square(u)}));
        const theorem is_high = t.prove(y + y_next >= T, [&] {
          return t.cases(
              centre > 0, [&] { return t.by({times_T(2 * centre - d - d_next >= 1)}); },
              [&] {
                return t.cases(
                    centre < 0, [&] { return t.by({times_T(d + d_next - 2 * centre >= 1)}); },
                    [&] { return t.by({t.have(centre == 0)}); });
              });
        });
        const theorem natural = t.have(m >= 0);
        const theorem short_run =
            linear((m + 1) * e <= 1, {t.have(m + 1 <= w) * trig.e_positive, trig.w_times_e});
        const theorem enough =
            linear(9 * (2 * u * u * m * m + 1) >= 4 * u * (m + 1) + 4 * e * e * (m + 1) * (m + 1),
                   {square(9 * u * m - 1), t.at(at_most_three_quarters, {d, y, u, m}),
                    short_run * linear(1 + (m + 1) * e > 0, {natural * trig.e_positive, trig.e_positive})});
        const theorem steep = trig.T_large * linear(T + 3 * e > 0, {trig.T_positive, trig.e_positive});
        return linear(t.owed(), {t.have(has_slack), t.have(gains), trig.T_positive * is_high,
                                 times_T(m >= 0) * t.have(y >= 0), enough * square(e),
                                 steep * linear(2 * u * u * m * m + 1 > 0, {square(u * m)})});
      });
};

}  // namespace uhs::proofs
