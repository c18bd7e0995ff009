#pragma once

#include "statement.hpp"

/// The rounded ramp is made of letters, and each of its words lies above the axis, where the set has none.
namespace uhs::proofs {

struct theorem_3_lower : mykkeltveit_ramp {
  const angles trig{*this, w, have(w >= 3)};
  const term e = trig.e;
  const term C = twice_cos;
  const term g = gain;

  // 0 < 2 - C = 4 sin^2(pi/w) < 40/w^2 <= 1/10.
  const theorem sine_positive = trig.at_half(sin_positive);
  const theorem C_below_2 = linear(C < 2, {trig.versine, sine_positive * sine_positive});
  const theorem C_near_2 = linear(
      2 - C < 40 * e * e,
      {trig.versine,
       trig.at_half(sin_below) * linear(trig.half + sin(trig.half) > 0, {sine_positive, trig.half_positive}),
       linear(pi * pi < 10, {pi_below * linear(pi + term(22) / 7 > 0, {pi_above})}) *
           trig.e_positive * trig.e_positive});
  const theorem e_small = linear(20 * e <= 1, {length["least"] * trig.e_positive, trig.w_times_e});
  const theorem C_large =
      linear(10 * C > 19, {C_near_2, e_small * linear(1 + 20 * e > 0, {trig.e_positive})});

  const theorem C_positive = linear(C > 0, {C_large});
  const theorem C_squared = linear(C * C > 2, {C_large * C_positive, C_large});
  const theorem g_is = use(reciprocal, {C * C - 1}, {C_squared});
  const theorem g_positive = cancelling(linear(C * C > 1, {C_squared}), g > 0, {g_is});
  const theorem first_tap = C_positive * linear(g < 1, {g_positive * C_squared, g_is});
  const theorem taps_are_small =
      linear(3 * (C - C * g + g) <= 5, {g_positive * linear(C > 1, {C_large}) * C_below_2, g_is, C_below_2});

  /// The error in rounding a letter, from the fourth before the start on.
  constexpr term error(const term& place) const { return past(place + 4, 3); }
  constexpr theorem handed_on(const term& place, int back) {
    return have_by_cases(past(place + 1, back + 1) == past(place, back), {unfold(past(place + 1, back + 1))});
  }
  const theorem is_latest = prove(for_all({n}, {n >= 0}, past(n, 0) == error(n - 1)), [&] {
    return by({handed_on(n, 0), handed_on(n + 1, 1), handed_on(n + 2, 2)});
  });
  const theorem rounding =
      prove(for_all({n}, {n >= 0},
                    rounded(n) + error(n) == ramp(n) + C * (1 - g) * error(n - 1) - g * error(n - 4)),
            [&] {
              return by_cases(
                  {unfold(rounded(n)), unfold(past(n + 1, 0)), at(is_latest, {n + 1}), at(is_latest, {n})});
            });
  constexpr theorem bounded(const fact& goal, const theorem& of_floor) {
    return induct(
        for_all({n, i}, {n >= 0}, goal), [&] { return by({unfold(past(0, i))}); },
        [&](const theorem& before) {
          return by_cases(
              {unfold(past(n + 1, i)), at(before, {i - 1}), use(of_floor, {wanted(past, n) + half})});
        });
  }
  const theorem past_above = bounded(past(n, i) >= -half, floor_below);
  const theorem past_below = bounded(past(n, i) < half, floor_near);
  constexpr theorem error_above(const term& place) { return at(past_above, {place + 4, 3}); }
  constexpr theorem error_below(const term& place) { return at(past_below, {place + 4, 3}); }

  /// Up to `reach` the ramp stays in [1/3, sigma - 4/3], and the errors add less than 4/3.
  const theorem is_rounded = prove(for_all({n}, {n >= 0, n <= reach}, string.x(n) == rounded(n)), [&] {
    const theorem slope_positive = trig.e_positive * trig.e_positive * trig.e_positive;
    const premises shared = all_of({at(rounding, {n}), unfold(ramp(n)), taps_are_small});
    const theorem not_negative = linear(
        rounded(n) >= 0, {shared, have(n <= reach) * slope_positive,
                          (3 * sigma - 5) * (w * w * e * e + w * e + 1) * trig.w_times_e, error_below(n),
                          first_tap * error_above(n - 1), g_positive * error_below(n - 4)});
    const theorem fits =
        linear(rounded(n) <= sigma - 1, {shared, have(n >= 0) * slope_positive, error_above(n),
                                         first_tap * error_below(n - 1), g_positive * error_above(n - 4)});
    return by({unfold(string.x(n)), divide_as(rounded(n), sigma, 0, {not_negative, fits})});
  });
  constexpr theorem is_letter(const statement& goal) {
    return show(goal, {unfold(string.x(n)), divide(rounded(n), sigma)});
  }
  const theorem is_from_0 = is_letter(from_0);
  const theorem is_below_sigma = is_letter(below_sigma);
  const text_laws laws{string, is_from_0, is_below_sigma};

  /// The feedback is 1 - Cz + z^2 times another filter, whose output this is, for z the delay by one letter.
  constexpr term filtered(const term& place) const {
    return error(place) + C * g * error(place - 1) + g * error(place - 2);
  }
  const theorem filtered_is_small =
      prove(for_all({n, i}, {n >= -2, i >= -2}, 9 * (filtered(n) - filtered(i)) <= 19), [&] {
        const auto apart = [&](int back) {
          return linear(error(n - back) - error(i - back) < 1,
                        {error_below(n - back), error_above(i - back)});
        };
        return linear(owed(), {apart(0), C_positive * g_positive * apart(1), g_positive * apart(2),
                               g_positive * C_large * linear(C + 1 > 0, {C_large}), g_is});
      });

  /// So (2 - C) x(k) is source(k) - C source(k - 1) + source(k - 2), and a sum against sines telescopes.
  constexpr term source(const term& place) const { return ramp(place + 1) - (2 - C) * filtered(place); }
  constexpr term sine(const term& steps) const { return sin(points.angle(steps)); }
  constexpr term flux(const term& count) const {
    return sine(count) * source(n + count - 1) - sine(count + 1) * source(n + count - 2);
  }
  const theorem sines = show(for_all({a}, {}, sin(a + 2 * trig.step) + sin(a) == C * sin(a + trig.step)),
                             {trig.sin_after(a + trig.step), use(trig.sin_before, {a})});

  const theorem stays_above =
      prove(for_all({n}, {n >= 0, n + w <= reach}, points.Y(string.code(w, n)) > 0), [&] {
        const term word = string.code(w, n);
        const auto telescopes = [&](const term& count) {
          return (2 - C) * points.im(count, word) == flux(count) - flux(0);
        };
        const theorem summed = up_to(w, telescopes, [&](const term& count) {
          const term place = n + count;
          const theorem straight =
              linear(ramp(place + 1) + ramp(place - 1) == 2 * ramp(place),
                     {unfold(ramp(place + 1)), unfold(ramp(place - 1)), unfold(ramp(place))});
          const theorem letter = linear(
              (2 - C) * ring.letter(word, count) == source(place) - C * source(place - 1) + source(place - 2),
              {(2 - C) * ring.letter_of(laws.spelled, n, count), (2 - C) * at(is_rounded, {place}),
               (2 - C) * at(rounding, {place}), (2 - C) * error(place - 2) * g_is, straight});
          return linear(owed(),
                        {have(telescopes(count)), (2 - C) * unfold(points.im(count + 1, word)),
                         sine(count + 1) * letter, source(place - 1) * use(sines, {points.angle(count)})});
        });
        const theorem next_sine =
            linear(sine(w + 1) == trig.S,
                   {trig.sin_after(points.angle(w)), trig.C * trig.sin_of_turn, trig.S * trig.cos_of_turn});
        const theorem falls =
            linear(source(n - 2) > source(n + w - 2),
                   {C_below_2 * at(filtered_is_small, {n - 2, n + w - 2}), C_near_2, e * e * trig.w_times_e,
                    square(e), unfold(ramp(n - 1)), unfold(ramp(n + w - 1))});
        return cancelling(C_below_2, owed(),
                          {summed, trig.S_positive * falls, source(n + w - 2) * next_sine,
                           source(n + w - 1) * trig.sin_of_turn, source(n - 1) * trig.sin_of_zero});
      });
  const theorem is_avoided = prove(
      avoids_the_set, [&] { return by_cases({at(stays_above, {n}), unfold(member(string.code(w, n)))}); });

  const result path_length =
      record({"mykkeltveit-lower-bound", "Theorem 3",
              "For w >= 20 the Mykkeltveit set leaves more than (3 sigma - 5) w^3/270 - w words."},
             {alphabet, length}, {is_from_0, is_below_sigma, is_avoided});

  const result growth = record(
      {"cubic-at-least", "Addition",
       "For w >= 20 the Mykkeltveit set leaves at least sigma w^3/1700 words. Not peer-reviewed."},
      {alphabet, length}, {is_from_0, is_below_sigma, prove(is_cubic, [&] {
                             const theorem cube_positive = trig.w_positive * square(w);
                             return at(is_avoided, {n},
                                       {have(sigma >= 2) * cube_positive,
                                        length["least"] * have(w + 20 > 0) * trig.w_positive, cube_positive});
                           })});
};

}  // namespace uhs::proofs
