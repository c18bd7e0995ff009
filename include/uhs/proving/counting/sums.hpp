#pragma once

#include <initializer_list>
#include <string_view>

#include <uhs/proving/counting/arithmetic.hpp>

namespace uhs::logic {

/// Sums, and the ways to compare them. A lemma takes a sum as a call, such as size(16) or total(16, p), and
/// runs its proof again for each.
struct sums : arithmetic {
  /// A new function: f(n) or f(n, p) adds up the summand over the whole numbers from 0 to below n.
  constexpr function sum(std::string_view name, std::string_view reading,
                         std::initializer_list<term> variables, const term& summand) {
    const term* const v = variables.begin();
    return recursive(
        name, reading, is_whole(summand) ? domain::whole : domain::real, variables, 0,
        [&](const function& f) { return (variables.size() == 1 ? f(v[0]) : f(v[0], v[1])) + summand; });
  }

  /// Proves claim(k) for each k from 0 to the limit, by induction. It unfolds the recursions that count with
  /// k. Those and claim(k) are in force while step(k) proves claim(k + 1). claim(0) must follow by cases.
  template <class Claim, class Step>
  constexpr theorem along(const term& limit, Claim&& claim, Step&& step, knowns at_0 = {}) {
    const term counter = new_counter();
    return induct(
        for_all({counter}, {counter >= 0, counter <= limit}, claim(counter)),
        [&] {
          unfold_recursions(0);
          theorem found;
          return follows(owed(), at_0, found) ? found : by_cases(at_0);
        },
        [&](const theorem& before) {
          note(at(before, {}));
          unfold_recursions(symbols_of(counter));
          return step(counter);
        },
        at_0.where);
  }
  /// The same at the limit alone.
  template <class Claim, class Step>
  constexpr theorem up_to(const term& limit, Claim&& claim, Step&& step, knowns at_0 = {}) {
    return at(along(limit, claim, step, at_0), {limit}, at_0);
  }

  /// The same sum or search, with another limit.
  constexpr term with_limit(const term& call, const term& limit) const {
    const atom& made = call_of(call);
    const checked_definition& known = *definition_of(made.head);
    return known.variables.size == 1 ? known.defines(limit) : known.defines(limit, made.second);
  }
  constexpr term limit_of(const term& call) const { return call_of(call).first; }
  /// What the sum adds for one number.
  constexpr term summand_of(const term& call, const term& number) {
    const checked_definition& known = *definition_of(call_of(call).head);
    return with_values(known.body, known.variables, {number, call_of(call).second}) -
           with_limit(call, number);
  }

  /// A sum of brackets is at least 0, and at most its limit, if each summand is at least 0, or at most 1.
  constexpr theorem count_from_0(const term& call, knowns facts = {}) {
    return up_to(
        limit_of(call), [&](const term& count) { return with_limit(call, count) >= 0; },
        [&](const term&) { return by_cases(); }, facts);
  }
  constexpr theorem count_to_limit(const term& call, knowns facts = {}) {
    return up_to(
        limit_of(call), [&](const term& count) { return with_limit(call, count) <= count; },
        [&](const term&) { return by_cases(); }, facts);
  }

 protected:
  /// Proves longer = rows(count), for blocks of `size` numbers. The first r of block q add part(q, r).
  template <class Rows, class Part, class Summand, class Link>
  constexpr theorem in_blocks(const term& longer, const term& count, const term& size, Rows&& rows,
                              Part&& part, Summand&& summand, Link&& link, knowns facts) {
    return prove(
        longer == rows(count),
        [&] {
          const theorem natural = note(have(size >= 0, facts));
          note(have(count >= 0, facts));
          const auto in_block = [&](const term& block) {
            note(have(block >= 0) * natural);
            const auto claim = [&](const term& r) {
              return with_limit(longer, block * size + r) ==
                     with_limit(longer, block * size) + part(block, r);
            };
            return by({up_to(size, claim, [&](const term& r) {
              return by({prove(summand_of(longer, block * size + r) == summand(block, r),
                               [&] { return link(block, r); })});
            })});
          };
          const auto claim = [&](const term& block) {
            return with_limit(longer, block * size) == rows(block);
          };
          return by({up_to(count, claim, in_block),
                     same(with_limit(longer, hole), limit_of(longer), count * size, facts)});
        },
        facts.where);
  }

  /// A variable that no term of the proofs that are under way can mention.
  constexpr term new_counter() {
    const unsigned depth = innermost().depth;
    if (depth >= most_counters) throw limit_error("proofs are nested more deeply than the limit of 64");
    if (counters_[depth].is_number()) counters_[depth] = whole("counter");
    return counters_[depth];
  }

  constexpr const atom& call_of(const term& call) const {
    if (!detail::is_atom(call) || definition_of(atom_at(call.begin()->atoms).head) == nullptr)
      throw input_error("the term is no call of a defined function");
    return atom_at(call.begin()->atoms);
  }

 private:
  /// Unfolds each recursion of the goal that counts with these symbols, or with none given, is at 0.
  constexpr void unfold_recursions(symbol_set counting) {
    for (const summand& each : owed().excess) {
      for (monomial rest = each.atoms; rest != 0; rest /= atom_base) {
        const atom& call = atom_at(rest);
        const checked_definition* const known = definition_of(call.head);
        if (known == nullptr || known->clauses.size != 2) continue;
        theorem positive;
        if (counting == 0 ? identical(call.first, 0)
                          : (symbols_of(call.first) & counting) != 0 && follows(call.first > 0, {}, positive))
          note(unfold(atom_at(rest).alone, {positive}));
      }
    }
  }

  static constexpr unsigned most_counters = 64;
  term counters_[most_counters] = {};
};

}  // namespace uhs::logic
