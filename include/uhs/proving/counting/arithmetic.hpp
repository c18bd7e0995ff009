#pragma once

#include <uhs/proving/counting/brackets.hpp>

namespace uhs::logic {

/// Division with remainder, and powers. Each lemma meets its premises by `have`, from the facts it is handed.
struct arithmetic : brackets {
  const function quot = abbreviate("quot", "p/m, rounded down.", {p, m}, floor(p* inverse(m)));
  const function rem = abbreviate("rem", "What that leaves over.", {p, m}, p - m * quot(p, m));

  /// base^exponent, for an exponent that is not negative.
  constexpr term raised(const term& base, const term& exponent) const { return power_of_(exponent, base); }

  /// For a positive divisor: the remainder's definition, and that it is at least 0 and below the divisor.
  constexpr premises divide(const term& number, const term& divisor, knowns facts = {}) {
    const auto bound = [&](std::string_view name, const fact& goal, const theorem& axiom) {
      return at(lemma(name, rem,
                      [&] {
                        return prove(for_all({p, m}, {m > 0}, goal), [&] {
                          return by({unfold(rem(p, m)), unfold(quot(p, m)),
                                     have(m > 0) * at(axiom, {p * inverse(m)}), p * at(reciprocal, {m})});
                        });
                      }),
                {number, divisor}, facts);
    };
    return all_of({unfold(rem(number, divisor)), bound("from 0", rem(p, m) >= 0, floor_below),
                   bound("below", rem(p, m) < m, floor_near)});
  }

  /// quot(number, divisor) >= bound, if bound divisor <= number.
  constexpr theorem quotient_at_least(const term& number, const term& divisor, const term& bound,
                                      knowns facts = {}) {
    return at(lemma("at least", quot,
                    [&] {
                      return prove(for_all({p, m, q}, {m > 0, q * m <= p}, quot(p, m) >= q),
                                   [&] { return by({divided_by(m, quot(p, m) + 1 > q, {divide(p, m)})}); });
                    }),
              {number, divisor, bound}, facts);
  }

  /// quot(number, divisor) < bound, if number < bound divisor.
  constexpr theorem quotient_below(const term& number, const term& divisor, const term& bound,
                                   knowns facts = {}) {
    return at(lemma("below", quot,
                    [&] {
                      return prove(for_all({p, m, q}, {m > 0, p < q * m}, quot(p, m) < q),
                                   [&] { return divided_by(m, quot(p, m) < q, {divide(p, m)}); });
                    }),
              {number, divisor, bound}, facts);
  }

  /// The quotient and the remainder, if this quotient leaves one that is at least 0 and below the divisor.
  constexpr premises divide_as(const term& number, const term& divisor, const term& quotient,
                               knowns facts = {}) {
    const theorem found = at(
        lemma("is", quot,
              [&] {
                return prove(for_all({p, m, q}, {q * m <= p, p < q * m + m}, quot(p, m) == q),
                             [&] { return by({quotient_at_least(p, m, q), quotient_below(p, m, q + 1)}); });
              }),
        {number, divisor, quotient}, facts);
    return all_of({found, linear(rem(number, divisor) == number - divisor * quotient,
                                 {unfold(rem(number, divisor)), divisor * found})});
  }

  /// Numbers that differ by `times` the divisor leave the same remainder.
  constexpr theorem same_remainder(const term& one, const term& other, const term& divisor, const term& times,
                                   knowns facts = {}) {
    const premises parts = divide(other, divisor, facts);
    const theorem apart = have(one - other == times * divisor, facts);
    return linear(rem(one, divisor) == rem(other, divisor),
                  {parts, apart, divide_as(one, divisor, quot(other, divisor) + times, {parts, apart})});
  }

  /// A positive number has positive powers.
  constexpr theorem raised_is_positive(const term& base, const term& exponent, knowns facts = {}) {
    return at(lemma("positive", power_of_,
                    [&] {
                      return induct(
                          for_all({n, p}, {n >= 0, p > 0}, raised(p, n) > 0),
                          [&] { return by({unfold(raised(p, 0))}); },
                          [&](const theorem& before) {
                            return by({unfold(raised(p, n + 1)), have(p > 0) * at(before, {p})});
                          });
                    }),
              {exponent, base}, facts);
  }

  /// base^(one + other) = base^one base^other.
  constexpr theorem exponents_add(const term& base, const term& one, const term& other, knowns facts = {}) {
    return at(
        lemma("adds", power_of_,
              [&] {
                return induct(
                    for_all({n, i, p}, {n >= 0, i >= 0}, raised(p, n + i) == raised(p, n) * raised(p, i)),
                    [&] { return by({unfold(raised(p, 0))}); },
                    [&](const theorem& before) {
                      return by(
                          {p * at(before, {i, p}), unfold(raised(p, n + i + 1)), unfold(raised(p, n + 1))});
                    });
              }),
        {one, other, base}, facts);
  }

 private:
  const function power_of_ = recursive(detail::power_name, "Powers.", domain::whole, {n, p}, 1,
                                       [&](const function& f) { return p * f(n, p); });
};

}  // namespace uhs::logic
