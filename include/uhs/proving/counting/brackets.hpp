#pragma once

#include <uhs/proving/theory.hpp>

namespace uhs::logic {

/// Cases as numbers. The bracket [a >= b] is 1 if a >= b, and otherwise 0, so a sum of brackets counts.
struct brackets : theory {
  /// Variables for definitions and statements to quantify. They are not for parameters.
  const term n = whole("n");
  const term i = whole("i");
  const term j = whole("j");
  const term k = whole("k");
  const term m = whole("m");
  const term p = whole("p");
  const term q = whole("q");
  const term c = whole("c");

  const function at_least_0 = abbreviate(detail::at_least_name, "1 if a >= 0, and otherwise 0.", {a},
                                         floor(a* inverse(1 + a * a)) + 1);
  const function above_0 =
      abbreviate(detail::above_name, "1 if a > 0, and otherwise 0.", {a}, 1 - at_least_0(-a));
  const function is_0 =
      abbreviate(detail::equal_name, "1 if a = 0, and otherwise 0.", {a}, at_least_0(a) * at_least_0(-a));

  /// 1 if the fact holds, and otherwise 0.
  constexpr term when(const fact& f) const {
    if (f.is == relation::zero) return is_0(f.excess);
    if (f.is == relation::not_negative) return at_least_0(f.excess);
    return is_whole(f.excess) ? at_least_0(f.excess - 1) : above_0(f.excess);
  }

  /// As `by`, once for each value that the brackets can have. Those are the brackets of the goal and of these
  /// facts, and of any value that a fact in force gives to an atom of the goal.
  constexpr theorem by_cases(knowns facts = {}) {
    const monomial open = next_open(facts);
    if (open == 0) return by(facts);
    const atom& bracket = atom_at(open);
    const auto again = [&] { return by_cases(facts); };
    return cases({bracket.first, *detail::relation_named(symbol_at(bracket.head).name)}, again, again,
                 facts.where);
  }
  constexpr theorem have_by_cases(const statement& goal, knowns facts = {}) {
    return prove(goal, [&] { return by_cases(facts); }, facts.where);
  }

  /// That the term is at least 0 and at most 1, by cases.
  constexpr premises is_bit(const term& t, knowns facts = {}) {
    return all_of({have_by_cases(t >= 0, facts), have_by_cases(t <= 1, facts)});
  }

 private:
  static constexpr bool has_atom(const term& t, monomial atom) {
    for (const summand& each : t) {
      if (detail::has_factor(each.atoms, atom)) return true;
    }
    return false;
  }

  /// a/(1 + a^2) has the sign of a, and lies between -1/2 and 1/2.
  constexpr theorem value_given(const fact& side, int value) {
    return prove(for_all({a}, {side}, at_least_0(a) == value), [&] {
      const term shrunk = a * inverse(1 + a * a);
      const theorem unit = at(reciprocal, {1 + a * a}, {square(a)});
      const theorem small = divided_by(1 + a * a, inverse(1 + a * a) > 0, {unit, square(a)});
      return by({unfold(at_least_0(a)), at(floor_below, {shrunk}), at(floor_near, {shrunk}),
                 have(side) * small, square(2 * a + 1 - 2 * value) * small, unit, small});
    });
  }
  constexpr theorem one_from_0(const term& t, const theorem& side) {
    return at(lemma("one", at_least_0, [&] { return value_given(a >= 0, 1); }), {t}, {side});
  }
  constexpr theorem zero_below_0(const term& t, const theorem& side) {
    return at(lemma("zero", at_least_0, [&] { return value_given(a < 0, 0); }), {t}, {side});
  }

  /// Puts the bracket's value in force, if the facts decide it.
  constexpr bool settle(const atom& bracket, knowns facts) {
    const term& t = bracket.first;
    theorem side;
    if (bracket.head == at_least_0.head()) {
      const bool so = follows(t >= 0, facts, side);
      if (!so && !follows(t < 0, facts, side)) return false;
      note(so ? one_from_0(t, side) : zero_below_0(t, side));
    } else if (bracket.head == above_0.head()) {
      const bool so = follows(t > 0, facts, side);
      if (!so && !follows(t <= 0, facts, side)) return false;
      note(linear(above_0(t) == (so ? 1 : 0),
                  {unfold(above_0(t)), so ? zero_below_0(-t, side) : one_from_0(-t, side)}));
    } else if (follows(t > 0, facts, side) || follows(t < 0, facts, side)) {
      note(linear(is_0(t) == 0, {unfold(is_0(t)), at_least_0(side.conclusion().excess) *
                                                      zero_below_0(-side.conclusion().excess, side)}));
    } else if (follows(t == 0, facts, side)) {
      note(linear(is_0(t) == 1,
                  {unfold(is_0(t)), at_least_0(-t) * one_from_0(t, side), one_from_0(-t, side)}));
    } else {
      return false;
    }
    return true;
  }

  /// Settles the brackets of the term in turn, and gives the first that is undecided, or 0. The rest
  /// of a product with a factor of 0 does not matter.
  constexpr monomial next_open(const term& t, knowns facts) {
    const unsigned first_bracket = at_least_0.head();
    const unsigned last_bracket = is_0.head();
    const atom_table& table = atoms();
    const detail::facts_in_force& in_force = *facts_;
    for (const summand *each = t.begin(), *const end = t.end(); each != end; ++each) {
      bool is_zero = false;
      for (monomial rest = each->atoms; rest != 0 && !is_zero && each->atoms >= atom_base; rest /= atom_base)
        is_zero = in_force.value_of(rest % atom_base) == detail::known_value::zero;
      for (monomial rest = each->atoms; rest != 0 && !is_zero; rest /= atom_base) {
        const atom& factor = table.atom_at(rest);
        if (factor.head < first_bracket || factor.head > last_bracket ||
            in_force.value_of(rest % atom_base) != detail::known_value::none)
          continue;
        if (!settle(factor, facts)) return rest % atom_base;
        is_zero = in_force.value_of(rest % atom_base) == detail::known_value::zero;
      }
    }
    return 0;
  }
  constexpr monomial next_open(knowns facts) {
    const term goal = owed().excess;
    monomial open = next_open(goal, facts);
    for (const known& some : facts) {
      for (const theorem& one : some)
        open = open != 0 ? open : next_open(one.says().conclusion().excess, facts);
    }
    for (const auto* at = facts_->newest; at != nullptr && open == 0; at = at->older) {
      if (at->fact->rewrites != 0 && at->fact->value == detail::known_value::none &&
          has_atom(goal, at->fact->rewrites))
        open = next_open(at->fact->row.excess, facts);
    }
    return open;
  }
};

}  // namespace uhs::logic
