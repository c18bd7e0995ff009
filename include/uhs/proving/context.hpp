#pragma once

#include <initializer_list>

#include <uhs/logic/axioms.hpp>
#include <uhs/proving/facts_in_force.hpp>

namespace uhs::logic {

/// Keeps the facts that are in force: the premises of the proofs that are under way, and whatever was noted.
/// Its steps start from those, so a proof need not hand them round.
class context : public real_numbers {
 public:
  constexpr context() = default;
  context(const context&) = delete;
  context& operator=(const context&) = delete;
  constexpr ~context() { delete facts_; }

  /// Puts a fact in force, until the proof that it is noted in ends.
  constexpr theorem note(const theorem& known) {
    facts_->note(known, innermost().depth == 0);
    return known;
  }
  constexpr void note(premises all) {
    for (const theorem& one : all) note(one);
  }

  /// As `linear`, from these facts and those in force. An equation whose left side is one atom, such as
  /// f(n) = 0, also counts within products.
  constexpr theorem have(const fact& goal, knowns facts = {}) {
    theorem found;
    if (follows(goal, facts, found)) return found;
    detail::short_text given = detail::text_of(facts);
    for (const auto* at = facts_->newest; at != nullptr; at = at->older)
      detail::list_fact(given, at->fact->says);
    return detail::stuck(trail, detail::short_text() << goal, given, facts.where).weaken(goal);
  }
  /// The conclusion that the innermost proof owes.
  constexpr const fact& owed() const { return innermost().goal; }
  constexpr theorem by(knowns facts = {}) { return have(owed(), facts); }

  /// As `use`, with each premise proved by `have`.
  constexpr theorem at(const theorem& general, std::initializer_list<term> values, knowns facts = {}) {
    theorem special = detail::instance_of(general, values, facts.where);
    for (const fact& premise : special.says().premises()) special = since(special, have(premise, facts));
    const fact& written = general.says().conclusion();
    if (written.is != relation::zero || !detail::is_atom(written.left) || trail->has_failed()) return special;
    // The kernel has dropped the left side, which says what the equation rewrites.
    fact found = special.conclusion();
    found.left = with_values(written.left, general.says().variables(), values);
    return special.weaken(found);
  }

  /// The clause of a checked definition that gives the value of this call.
  constexpr theorem unfold(const term& call, knowns facts = {}) {
    const checked_definition* const known =
        detail::is_atom(call) ? definition_of(atom_at(call.begin()->atoms).head) : nullptr;
    if (known == nullptr)
      return detail::stuck(trail, detail::short_text() << "a call of a defined function",
                           detail::short_text() << (call == 0), facts.where);
    const atom& made = atom_at(call.begin()->atoms);
    const bool is_pair = known->variables.size == 2;
    const bool recurs = known->clauses.size == 2;
    if (recurs && identical(made.first, 0))
      return is_pair ? at(known->clauses[0], {made.second}, facts) : known->clauses[0];
    const theorem& clause = known->clauses[recurs ? 1 : 0];
    const term first = recurs ? made.first - 1 : made.first;
    return is_pair ? at(clause, {first, made.second}, facts) : at(clause, {first}, facts);
  }

  /// Stands for the argument that `same` replaces.
  const term hole = variable("hole", domain::real);
  /// The term has one value whether `from` or `to` is put for the hole, since `have` finds those equal.
  constexpr theorem same(const term& t, const term& from, const term& to, knowns facts = {}) {
    return congruence(t, hole, from, to, have(from == to, facts));
  }

  /// As `cancelling`, for a factor that `have` finds positive.
  constexpr theorem divided_by(const term& factor, const fact& goal, knowns facts = {}) {
    return have({factor * goal.excess, goal.is}, facts)
        .cancel(have(factor > 0, facts), goal.excess)
        .weaken(goal);
  }

  /// Several facts, to be handed on as one.
  constexpr premises all_of(std::initializer_list<theorem> facts) {
    return {kept_.keep(facts), facts.size()};
  }

 protected:
  /// The term with these values for these variables.
  constexpr term with_values(const term& t, list<term> variables, std::initializer_list<term> values) {
    const term* value_of[most_symbols] = {};
    symbol_set changed = 0;
    for (std::size_t i = 0; i < variables.size; ++i) {
      const unsigned head = atom_at(variables.items[i].begin()->atoms).head;
      value_of[head] = values.begin() + i;
      changed |= symbol_set{1} << head;
    }
    return substituted(t, changed, value_of);
  }

  /// As `have`, but false where that would fail.
  constexpr bool follows(const fact& goal, knowns facts, theorem& found) {
    return facts_->follows(goal, facts, found);
  }

  detail::facts_in_force* const facts_ = new detail::facts_in_force(*this);

 private:
  detail::pool<theorem> kept_;
};

}  // namespace uhs::logic
