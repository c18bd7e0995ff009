#pragma once

#include <uhs/proving/theory.hpp>

namespace uhs::proofs {
using namespace logic;

/// Trigonometry of the angle 2 pi/w, for w >= 3.
struct angles {
  theory& reals;
  const term w;
  const theorem at_least_3;

  const term a = reals.a;
  const term pi = reals.pi;
  const function sin = reals.sin;
  const function cos = reals.cos;
  const term e = reals.inverse(w);
  const term half = pi * e;
  const term step = 2 * half;
  const term S = sin(step);
  const term C = cos(step);
  const term T = reals.tan(half);

  const theorem w_positive = linear(w > 0, {at_least_3});
  const theorem w_times_e = use(reals.reciprocal, {w}, {w_positive});
  const theorem e_positive = cancelling(w_positive, e > 0, {w_times_e});
  const theorem half_above = reals.pi_above * e_positive;
  const theorem half_positive = linear(half > 0, {half_above, e_positive});
  const theorem half_acute =
      linear(half < pi / 2, {at_least_3 * half_positive, pi * w_times_e, half_positive});

  constexpr theorem at_half(const theorem& axiom) const {
    return use(axiom, {half}, {half_positive, half_acute});
  }

  const theorem T_large = linear(T > 3 * e, {at_half(reals.tan_above), half_above});
  const theorem T_positive = linear(T > 0, {T_large, e_positive});

  const theorem S_doubles = use(reals.sin_of_sum, {half, half});
  const theorem versine = linear(1 - C == 2 * sin(half) * sin(half),
                                 {use(reals.cos_of_sum, {half, half}), use(reals.pythagoras, {half})});
  const theorem T_is_sin_over =
      linear(S == T * (1 + C),
             {S_doubles, T * versine, T * use(reals.pythagoras, {half}), cos(half) * at_half(reals.tangent)});
  const theorem T_is_over_sin =
      linear(1 - C == T * S, {versine, T * S_doubles, sin(half) * at_half(reals.tangent)});
  const theorem S_positive =
      cancelling(linear(1 + T * T > 0, {square(T)}), S > 0, {T_is_sin_over, T * T_is_over_sin, T_positive});

  const theorem sin_of_zero = linear(
      sin(0) == 0,
      {use(reals.sin_of_sum, {2 * pi, 0}), (1 - cos(0)) * reals.sin_of_turn, sin(0) * reals.cos_of_turn});
  const theorem cos_of_zero = linear(
      cos(0) == 1,
      {use(reals.cos_of_sum, {2 * pi, 0}), (1 - cos(0)) * reals.cos_of_turn, sin(0) * reals.sin_of_turn});
  const theorem sin_of_turn =
      linear(sin(w * step) == 0,
             {reals.same(sin(reals.hole), w * step, 2 * pi, {pi * w_times_e}), reals.sin_of_turn});
  const theorem cos_of_turn =
      linear(cos(w * step) == 1,
             {reals.same(cos(reals.hole), w * step, 2 * pi, {pi * w_times_e}), reals.cos_of_turn});

  /// The sine and cosine one step on.
  constexpr theorem sin_after(const term& angle) const { return use(reals.sin_of_sum, {angle, step}); }
  constexpr theorem cos_after(const term& angle) const { return use(reals.cos_of_sum, {angle, step}); }

  const theorem unit = use(reals.pythagoras, {step});
  const theorem sin_before =
      reals.prove(reals.for_all({a}, {}, sin(a) == C * sin(a + step) - S * cos(a + step)), [&](premises) {
        return linear(sin(a) == C * sin(a + step) - S * cos(a + step),
                      {C * sin_after(a), S * cos_after(a), sin(a) * unit});
      });
  const theorem cos_before =
      reals.prove(reals.for_all({a}, {}, cos(a) == C * cos(a + step) + S * sin(a + step)), [&](premises) {
        return linear(cos(a) == C * cos(a + step) + S * sin(a + step),
                      {C * cos_after(a), S * sin_after(a), cos(a) * unit});
      });

  /// The sine and cosine of what is left of a whole turn.
  constexpr premises reflected(const term& angle) const {
    const term turn = w * step;
    const auto back = [&](std::string_view name, const fact& goal) {
      return reals.at(
          reals.lemma(name, sin,
                      [&] {
                        const theorem sines = linear(sin(a) * cos(turn - a) + cos(a) * sin(turn - a) == 0,
                                                     {use(reals.sin_of_sum, {a, turn - a}), sin_of_turn});
                        const theorem cosines = linear(cos(a) * cos(turn - a) - sin(a) * sin(turn - a) == 1,
                                                       {use(reals.cos_of_sum, {a, turn - a}), cos_of_turn});
                        return reals.show(reals.for_all({a}, {}, goal),
                                          {cos(a) * sines, sin(a) * cosines, sin(a) * sines, cos(a) * cosines,
                                           goal.left * use(reals.pythagoras, {a})});
                      }),
          {angle});
    };
    return reals.all_of(
        {back("sine back", sin(turn - a) == -sin(a)), back("cosine back", cos(turn - a) == cos(a))});
  }

  /// sin(k step) > 0, for 0 < k < w/2.
  constexpr theorem sin_rises(const term& k, knowns facts = {}) const {
    return reals.at(
        reals.lemma("rises", sin,
                    [&] {
                      return reals.prove(reals.for_all({a}, {a > 0, 2 * a < w}, sin(a * step) > 0), [&] {
                        const term less = a * half;
                        const premises acute =
                            reals.all_of({reals.have(a > 0) * half_positive,
                                          reals.have(2 * a < w) * half_positive, pi * w_times_e});
                        const theorem sine = use(reals.sin_positive, {less}, {acute});
                        const theorem slope =
                            linear(reals.tan(less) > 0, {use(reals.tan_above, {less}, {acute}), acute});
                        return reals.by({use(reals.sin_of_sum, {less, less}),
                                         sine * cancelling(slope, cos(less) > 0,
                                                           {sine, use(reals.tangent, {less}, {acute})})});
                      });
                    }),
        {k}, facts);
  }

  /// sin(k step) >= 0, for 0 <= k <= w/2.
  constexpr theorem sin_from_0(const term& k, knowns facts = {}) const {
    return reals.at(
        reals.lemma("from 0", sin,
                    [&] {
                      const term sine = sin(reals.hole * step);
                      return reals.prove(reals.for_all({a}, {a >= 0, 2 * a <= w}, sin(a * step) >= 0), [&] {
                        return reals.cases(
                            a <= 0, [&] { return reals.by({reals.same(sine, a, 0), sin_of_zero}); },
                            [&] {
                              return reals.cases(
                                  2 * a < w, [&] { return reals.by({sin_rises(a)}); },
                                  [&] {
                                    return reals.by({reals.same(sine, a, w / 2), reflected(w * half)});
                                  });
                            });
                      });
                    }),
        {k}, facts);
  }
};

}  // namespace uhs::proofs
