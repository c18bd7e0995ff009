#pragma once

#include <initializer_list>
#include <string_view>

#include <uhs/proving/counting/reindexing.hpp>

namespace uhs::logic {

/// Bounded searches. They name what exists, so that no hypothesis has to. Derive from this to count.
struct counting : reindexing {
  /// A new function: f(n, p) is the least whole number from 0 to below n that meets the condition, or else n.
  /// The condition speaks of that number as n.
  constexpr function first(std::string_view name, std::string_view reading, const term& number,
                           const term& parameter, const fact& condition) {
    const function f =
        recursive(name, reading, domain::whole, {number, parameter}, 0, [&](const function& self) {
          const term so_far = self(number, parameter);
          return so_far + 1 - when({put(condition.excess, number, so_far), condition.is});
        });
    sought_[f.head()] = &(*sought_store_.take(1) = condition);
    return f;
  }

  /// A search gives at least 0, and at most its limit.
  constexpr premises first_is_within(const term& call, knowns facts = {}) {
    const search s = search_of(call);
    const auto bound = [&](std::string_view name, const fact& goal) {
      return at(lemma(name, s.f,
                      [&] {
                        return induct(
                            for_all({s.n, s.p}, {s.n >= 0}, goal), [&] { return by({unfold(s.f(0, s.p))}); },
                            [&](const theorem& before) {
                              return by_cases({at(before, {s.p}), unfold(s.f(s.n + 1, s.p))});
                            });
                      }),
                {limit_of(call), call_of(call).second}, facts);
    };
    return all_of({bound("from 0", s.found >= 0), bound("to the limit", s.found <= s.n)});
  }

  /// If it gives less than its limit, that number meets the condition.
  constexpr theorem first_meets(const term& call, knowns facts = {}) {
    const search s = search_of(call);
    return at(
        lemma("meets", s.f,
              [&] {
                return induct(
                    for_all({s.n, s.p}, {s.n >= 0, s.found < s.n}, sought_at(s, s.found)),
                    [&] { return by({unfold(s.f(0, s.p))}); },
                    [&](const theorem& before) {
                      const term next = s.f(s.n + 1, s.p);
                      return cases(
                          sought_at(s, s.found),
                          [&] {
                            return by({same(sought_at(s, hole).excess, next, s.found,
                                            {have_by_cases(next == s.found, {unfold(next)})})});
                          },
                          [&] {
                            return by({at(before, {s.p}, {have_by_cases(next > s.found, {unfold(next)})})});
                          });
                    });
              }),
        {limit_of(call), call_of(call).second}, facts);
  }

  /// It gives no more than any number from 0 on that meets the condition.
  constexpr theorem first_is_at_most(const term& call, const term& number, knowns facts = {}) {
    const search s = search_of(call);
    return at(
        lemma("least", s.f,
              [&] {
                return induct(
                    for_all({s.n, s.p, rival_}, {s.n >= 0, rival_ >= 0, sought_at(s, rival_)},
                            s.found <= rival_),
                    [&] { return by({unfold(s.f(0, s.p))}); },
                    [&](const theorem& before) {
                      note(at(before, {s.p, rival_}));
                      const theorem next = unfold(s.f(s.n + 1, s.p));
                      return cases(
                          s.found < rival_, [&] { return by_cases({next}); },
                          [&] { return by_cases({next, same(sought_at(s, hole).excess, s.found, rival_)}); });
                    });
              }),
        {limit_of(call), call_of(call).second, number}, facts);
  }

  /// A new function: f(n, p) is the first whole number from 0 to below n at which the value is least.
  constexpr function lowest(std::string_view name, std::string_view reading, const term& number,
                            const term& parameter, const term& value) {
    const function f =
        recursive(name, reading, domain::whole, {number, parameter}, 0, [&](const function& self) {
          const term so_far = self(number, parameter);
          return so_far + when(value < put(value, number, so_far)) * (number - so_far);
        });
    sought_[f.head()] = &(*sought_store_.take(1) = value >= 0);
    return f;
  }

  /// For a positive limit, it gives at least 0, and less than the limit.
  constexpr premises lowest_is_within(const term& call, knowns facts = {}) {
    const search s = search_of(call);
    const term next = s.f(s.n + 1, s.p);
    const auto bound = [&](std::string_view name, const fact& goal) {
      return at(lemma(name, s.f,
                      [&] {
                        return induct(
                            for_all({s.n, s.p}, {s.n >= 0}, goal),
                            [&] { return by_cases({unfold(s.f(1, s.p)), unfold(s.f(0, s.p))}); },
                            [&](const theorem& before) {
                              return by_cases({at(before, {s.p}), unfold(s.f(s.n + 2, s.p))});
                            });
                      }),
                {limit_of(call) - 1, call_of(call).second}, facts);
    };
    return all_of({bound("from 0", next >= 0), bound("below the limit", next <= s.n)});
  }

  /// The value there is no more than at any other number from 0 to below the limit.
  constexpr theorem lowest_is_at_most(const term& call, const term& number, knowns facts = {}) {
    const search s = search_of(call);
    const auto value = [&](const term& where) { return sought_at(s, where).excess; };
    return at(
        lemma("least", s.f,
              [&] {
                return induct(
                    for_all({s.n, s.p, rival_}, {s.n >= 0, rival_ >= 0, rival_ < s.n},
                            value(s.found) <= value(rival_)),
                    [&] { return by(); },
                    [&](const theorem& before) {
                      const term next = s.f(s.n + 1, s.p);
                      const auto moves_to = [&](const term& best) {
                        note(same(value(hole), next, best, {have_by_cases(next == best, {unfold(next)})}));
                        return cases(
                            rival_ < s.n, [&] { return by({at(before, {s.p, rival_})}); },
                            [&] { return by({same(value(hole), rival_, s.n)}); });
                      };
                      return cases(
                          value(s.n) < value(s.found), [&] { return moves_to(s.n); },
                          [&] { return moves_to(s.found); });
                    });
              }),
        {limit_of(call), call_of(call).second, number}, facts);
  }

 private:
  /// A search at the variables of its definition.
  struct search {
    function f;
    term n;
    term p;
    term found;
  };

  constexpr search search_of(const term& call) const {
    if (sought_[call_of(call).head] == nullptr) throw input_error("the term is no call of a search");
    const checked_definition& known = *definition_of(call_of(call).head);
    return {known.defines, known.variables[0], known.variables[1],
            known.defines(known.variables[0], known.variables[1])};
  }
  constexpr fact sought_at(const search& s, const term& number) {
    const fact& sought = *sought_[s.f.head()];
    return {put(sought.excess, s.n, number), sought.is};
  }

  const term rival_ = whole("rival");
  detail::pool<fact> sought_store_;
  const fact* sought_[most_symbols] = {};
};

}  // namespace uhs::logic
