#pragma once

#include <uhs/proving/linear.hpp>

namespace uhs::detail {

constexpr bool is_atom(const logic::term& t) {
  return t.end() - t.begin() == 1 && t.begin()->atoms < logic::atom_base && t.begin()->coefficient == 1 &&
         t.constant() == 0 && t.denominator() == 1;
}

constexpr bool has_factor(logic::monomial product, logic::monomial atom) {
  while (product != 0 && product % logic::atom_base != atom) product /= logic::atom_base;
  return product != 0;
}

/// What a fact says an atom is, if that is a number.
enum class known_value : std::uint8_t { none, zero, other };

/// The facts from which a theory's steps start, and the search among them.
class facts_in_force {
  using fact = logic::fact;
  using monomial = logic::monomial;
  using relation = logic::relation;
  using summand = logic::summand;
  using symbol_set = logic::symbol_set;
  using term = logic::term;
  using theorem = logic::theorem;
  static constexpr unsigned atom_base = logic::atom_base;

 public:
  struct entry {
    theorem says;
    multiplier_search::row row;
    symbol_set symbols = 0;
    /// The atom that it gives a value, or 0.
    monomial rewrites = 0;
    known_value value = known_value::none;
  };
  struct link {
    const entry* fact = nullptr;
    const link* older = nullptr;
  };

  constexpr explicit facts_in_force(logic::kernel& maker) : trail_(maker), atoms_(maker.atoms()) {}

  const link* newest = nullptr;
  /// The newest of those that were noted outside any proof.
  const link* standing = nullptr;

  constexpr void note(const theorem& known, bool stands) {
    entry* const made = entries_.take(1);
    made->says = known;
    made->row = trail_.search.row_of(made->says);
    made->symbols = atoms_.symbols_of(made->row.excess);
    made->rewrites = rewritten_by(known.conclusion());
    if (made->rewrites != 0 && made->row.excess.end() - made->row.excess.begin() == 1)
      made->value = made->row.excess.constant() == 0 ? known_value::zero : known_value::other;
    newest = &(*links_.take(1) = {made, newest});
    if (stands) standing = newest;
  }

  constexpr known_value value_of(monomial atom) const {
    for (const link* at = newest; at != nullptr; at = at->older) {
      if (at->fact->rewrites == atom && at->fact->value != known_value::none) return at->fact->value;
    }
    return known_value::none;
  }

  /// Those of the facts that mention none of the symbols.
  constexpr const link* without(const link* facts, symbol_set symbols) {
    if (facts == nullptr || symbols == 0) return facts;
    const link* const older = without(facts->older, symbols);
    if ((facts->fact->symbols & symbols) != 0) return older;
    return older == facts->older ? facts : &(*links_.take(1) = {facts->fact, older});
  }

  /// Searches from these facts and those in force. An equation for an atom also counts within products.
  constexpr bool follows(const fact& goal, logic::knowns facts, theorem& found) {
    multiplier_search& search = trail_.search;
    if (follows_from_one(search, goal, facts, found)) return true;
    const monomial lead = multiplier_search::lead_of(goal.excess);
    for (const link* at = newest; at != nullptr; at = at->older) {
      if (at->fact->row.lead == lead && search.follows_from(at->fact->says, goal, found)) return true;
    }
    start_from(search, facts);
    const unsigned handed = search.fact_count();
    bool has_products = lead >= atom_base;
    for (const link* at = newest; at != nullptr; at = at->older) search.know(at->fact->row);
    const unsigned count = search.fact_count();
    const multiplier_search::row* const* const rows = search.facts();
    for (unsigned i = 0; i < count && !has_products; ++i) has_products = rows[i]->lead >= atom_base;
    if (!has_products) return search.prove(goal, found);

    rule_count_ = product_count_ = 0;
    for (const link* at = newest; at != nullptr; at = at->older) {
      if (at->fact->rewrites != 0) add_rule(at->fact->says, at->fact->rewrites);
    }
    for (unsigned i = 0; i < handed; ++i) {
      if (rows[i]->is == relation::zero)
        add_rule(*rows[i]->given, rewritten_by(rows[i]->given->conclusion()));
    }
    if (rule_count_ != 0 && lead >= atom_base) rewrite_products(goal.excess);
    for (unsigned i = 0; i < count && rule_count_ != 0; ++i) {
      if (rows[i]->lead >= atom_base) rewrite_products(rows[i]->excess);
    }
    return search.prove(goal, found);
  }

 private:
  struct rule {
    const theorem* equation = nullptr;
    monomial atom = 0;
  };

  static constexpr monomial rewritten_by(const fact& f) {
    if (f.is != relation::zero || f.excess.is_number()) return 0;
    const bool is_value = f.excess.end() - f.excess.begin() == 1;
    if (!is_value && !is_atom(f.left)) return 0;
    const monomial atom = (is_value ? f.excess : f.left).begin()->atoms;
    unsigned uses = 0;
    for (const summand& each : f.excess)
      uses += each.atoms == atom ? 1U : has_factor(each.atoms, atom) ? 2U : 0U;
    return atom < atom_base && uses == 1 ? atom : 0;
  }

  constexpr void add_rule(const theorem& equation, monomial atom) {
    if (atom != 0 && rule_count_ < most_rules) rules_[rule_count_++] = {&equation, atom};
  }

  /// Multiplies a rule by the rest of each product that has its atom, and goes on with the products that this
  /// makes. The limit ends rules that go round in a circle.
  constexpr void rewrite_products(const term& t) {
    for (const summand *each = t.begin(), *const end = t.end(); each != end && each->atoms >= atom_base;
         ++each) {
      const rule* found = rules_;
      const rule* const past = found + rule_count_;
      while (found != past && !has_factor(each->atoms, found->atom)) ++found;
      if (found == past) continue;
      unsigned seen = 0;
      while (seen < product_count_ && products_[seen] != each->atoms) ++seen;
      if (seen < product_count_ || seen == most_products) continue;
      products_[product_count_++] = each->atoms;
      term others = 1;
      monomial skipped = found->atom;
      for (monomial rest = each->atoms; rest != 0; rest /= atom_base) {
        if (rest % atom_base == skipped) {
          skipped = 0;
        } else {
          others = others * atoms_.atom_at(rest).alone;
        }
      }
      const theorem& multiple = *kept_.take(1) = others * *found->equation;
      trail_.search.know(multiple);
      rewrite_products(multiple.conclusion().excess);
    }
  }

  static constexpr unsigned most_rules = 64;
  static constexpr unsigned most_products = 96;
  proof_trail trail_;
  const logic::atom_table& atoms_;
  pool<entry> entries_;
  pool<link> links_;
  pool<theorem> kept_;
  rule rules_[most_rules] = {};
  monomial products_[most_products] = {};
  unsigned rule_count_ = 0;
  unsigned product_count_ = 0;
};

}  // namespace uhs::detail
