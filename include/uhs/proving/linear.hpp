#pragma once

#include <initializer_list>

#include <uhs/proving/trail.hpp>

namespace uhs::detail {

/// The kernel of the facts, or else of the goal. A vocabulary that has a trail is a kernel.
constexpr logic::kernel* maker_of(const logic::fact& goal, logic::knowns facts) {
  for (const logic::known& some : facts) {
    for (const logic::theorem& one : some) {
      if (one.maker() != nullptr) return one.maker();
    }
  }
  logic::vocabulary* const symbols = logic::atom_table::owner_of(goal.excess);
  return symbols != nullptr && symbols->trail != nullptr ? static_cast<logic::kernel*>(symbols) : nullptr;
}

constexpr bool follows_from_one(const multiplier_search& search, const logic::fact& goal, logic::knowns facts,
                                logic::theorem& found) {
  if (multiplier_search::is_plain(goal, found)) return true;
  for (const logic::known *some = facts.items, *const last = some + facts.size; some != last; ++some) {
    for (const logic::theorem *at = some->items, *const end = at + some->size; at != end; ++at) {
      if (at->says().is_fact() && search.follows_from(*at, goal, found)) return true;
    }
  }
  return false;
}

/// Starts a search from these facts. One that still has variables or premises is no use, and is left out.
constexpr void start_from(multiplier_search& search, logic::knowns facts) {
  search.forget_facts();
  for (const logic::known *some = facts.items, *const last = some + facts.size; some != last; ++some) {
    for (const logic::theorem *at = some->items, *const end = at + some->size; at != end; ++at) {
      if (at->says().is_fact()) search.know(*at);
    }
  }
}

constexpr logic::theorem linear_with(multiplier_search& search, proof_trail* trail, const logic::fact& goal,
                                     logic::knowns facts) {
  logic::theorem found;
  if (follows_from_one(search, goal, facts, found)) return found;
  start_from(search, facts);
  if (search.prove(goal, found)) return found;
  return stuck(trail, short_text() << goal, text_of(facts), facts.where).weaken(goal);
}

/// The kernel's `instance`, which tells of values that do not suit the variables as of any failed step.
constexpr logic::theorem instance_of(const logic::theorem& general, std::initializer_list<logic::term> values,
                                     logic::place where) {
  logic::kernel* const maker = general.maker();
  const logic::list<logic::term> variables = general.says().variables();
  if (variables.size == 0 && values.size() == 0) return general;
  bool suit = variables.size == values.size();
  for (std::size_t i = 0; suit && i < variables.size; ++i)
    suit = maker->is_whole(values.begin()[i]) || !maker->is_whole(variables.items[i]);
  if (suit) return maker->instance(general, {values.begin(), values.size()});
  return stuck(maker == nullptr ? nullptr : maker->trail,
               short_text() << "a value for each variable, and a whole one if that is whole",
               short_text() << static_cast<std::int64_t>(values.size()) << " for: " << general.says(), where);
}

}  // namespace uhs::detail

namespace uhs::logic {

/// Proves a goal that is a sum of multiples of the facts, or any goal if they contradict one another. Between
/// whole numbers, a < b counts as a + 1 <= b.
constexpr theorem linear(const fact& goal, knowns facts) {
  kernel* const maker = detail::maker_of(goal, facts);
  if (detail::proof_trail* const trail = maker ? maker->trail : nullptr)
    return detail::linear_with(trail->search, trail, goal, facts);
  detail::multiplier_search search(maker);
  return detail::linear_with(search, nullptr, goal, facts);
}

/// A general theorem at these values of its variables, with each premise proved by `linear`.
constexpr theorem use(const theorem& general, std::initializer_list<term> values, knowns facts = {}) {
  theorem special = detail::instance_of(general, values, facts.where);
  for (const fact& premise : special.says().premises())
    special = kernel::since(special, linear(premise, facts));
  return special;
}

/// Proves the goal times a positive factor by `linear`, and cancels the factor.
constexpr theorem cancelling(const theorem& factor, const fact& goal, knowns facts) {
  return linear({factor.conclusion().excess * goal.excess, goal.is}, facts)
      .cancel(factor, goal.excess)
      .weaken(goal);
}

/// A false fact, from facts that contradict one another.
constexpr theorem absurd(knowns facts) { return linear(term(0) > 0, facts); }

constexpr theorem square(const term& t) { return theorem::square(t); }

}  // namespace uhs::logic
