// Each rule of the kernel gives what it should, keeps every hypothesis that it used, and refuses each misuse.
#include <optional>
#include <type_traits>

#include "trial.hpp"

namespace uhs::proofs {

// Only the kernel can make a theorem, or a statement with variables. The one theorem to start from is 0 = 0.
static_assert(!std::is_constructible_v<theorem, fact> && !std::is_constructible_v<theorem, statement>);
static_assert(!std::is_aggregate_v<theorem> && !std::is_aggregate_v<statement> &&
              !std::is_copy_constructible_v<kernel>);
static_assert(gives(theorem(), term(0) == 0) && hypotheses_of(theorem()) == 0);

static_assert(passes([](trial& k) {
  return statement(k.x > 0).is_fact() && !k.for_all({k.x}, {}, fact{}).is_fact() &&
         !k.for_all({}, {fact{}}, fact{}).is_fact();
}));

// What is assumed is a hypothesis, with a number of its own.
static_assert(passes([](trial& k) {
  const theorem first = k.assume(k.x > 0, "first");
  const theorem second = k.assume(k.y == 1);
  return gives(first, k.x > 0) && hypotheses_of(first) == 1 && hypotheses_of(second) == 2 &&
         first.maker() == &k && k.hypothesis_count() == 2 && k.hypothesis_at(0).name == "first" &&
         !first.rests_on(theorem::most_hypotheses);
}));
static_assert(passes([](trial& k) {
  theorem some;
  for (unsigned h = 0; h < theorem::most_hypotheses; ++h) {
    const theorem next = k.assume(fact{});
    if (h % 73 == 0) some = some.plus(next, 1);
  }
  const theorem kept = k.prove(fact{}, [&](premises) { return some; });
  for (unsigned h = 0; h < theorem::most_hypotheses; ++h) {
    if (kept.rests_on(h) != (h % 73 == 0)) return false;
  }
  return true;
}));

// Squares, sums and products, for each pair of relations.
static_assert(passes([](trial& k) { return gives(theorem::square(k.x - 1), k.x * k.x + 1 >= 2 * k.x); }));
static_assert(passes([](trial& k) {
  using enum relation;
  constexpr relation kinds[] = {zero, not_negative, positive};
  constexpr relation sums[] = {zero,     not_negative, positive, not_negative, not_negative,
                               positive, positive,     positive, positive};
  constexpr relation products[] = {zero,         zero, zero,         zero,    not_negative,
                                   not_negative, zero, not_negative, positive};
  for (unsigned pair = 0; pair < 9; ++pair) {
    const theorem a = k.assume(fact{k.x, kinds[pair / 3]});
    const theorem b = k.assume(fact{k.y, kinds[pair % 3]});
    const std::uint64_t both = std::uint64_t{3} << 2 * pair;
    if (!gives(a.plus(b, 2, 3), {k.x + 2 * k.y / 3, sums[pair]}) || hypotheses_of(a.plus(b, 1)) != both)
      return false;
    if (!gives(a * b, {k.x * k.y, products[pair]}) || hypotheses_of(a * b) != both) return false;
  }
  return true;
}));
static_assert(passes([](trial& k) { return gives(theorem().plus(k.assume(k.x == 1), -1), 1 == k.x); }));
static_assert(is_refused([](trial& k) { return theorem().plus(k.assume(k.x >= 1), -1); }));
static_assert(is_refused([](trial& k) { return theorem().plus(k.assume(k.x > 1), 0); }));
static_assert(is_refused([](trial& k) { return theorem().plus(k.assume(k.x > 1), 1, -1); }));

// Only an equation is multiplied by a term.
static_assert(passes([](trial& k) {
  const theorem scaled = k.y * k.assume(k.x == 1);
  return gives(scaled, k.x * k.y == k.y) && hypotheses_of(scaled) == 1;
}));
static_assert(is_refused([](trial& k) { return k.y * k.assume(k.x >= 1); }));

// Cancelling a factor of unknown sign.
static_assert(passes([](trial& k) {
  const theorem left = k.assume(k.x * k.y >= 0).cancel(k.assume(k.x > 0), k.y);
  return gives(left, k.y >= 0) && hypotheses_of(left) == 3;
}));
static_assert(is_refused([](trial& k) { return k.assume(k.x * k.y >= 0).cancel(k.assume(k.x >= 0), k.y); }));
static_assert(is_refused([](trial& k) { return k.assume(k.x * k.y >= 0).cancel(k.assume(k.x == 0), k.y); }));
static_assert(is_refused([](trial& k) { return k.assume(k.x * k.y >= 0).cancel(k.assume(k.x > 0), -k.y); }));

// Two bounds make an equation if they are opposite.
static_assert(passes([](trial& k) {
  const theorem equal = k.assume(k.x >= 1).squeeze(k.assume(k.x <= 1));
  return gives(equal, k.x == 1) && hypotheses_of(equal) == 3;
}));
static_assert(is_refused([](trial& k) { return k.assume(k.x >= 1).squeeze(k.assume(k.x <= 2)); }));
static_assert(is_refused([](trial& k) { return k.assume(k.x >= 1).squeeze(k.assume(k.x >= 1)); }));

// Weakening, from x to x + Gap, for each pair of relations.
template <relation From, int Gap, relation To>
inline constexpr bool weakens =
    !is_refused([](trial& k) { return k.assume(fact{k.x, From}).weaken({k.x + Gap, To}); });
template <relation From, int Gap>
inline constexpr unsigned goals =
    4 * weakens<From, Gap, relation::zero> + 2 * weakens<From, Gap, relation::not_negative> +
    weakens<From, Gap, relation::positive>;
static_assert(goals<relation::zero, -1> == 0 && goals<relation::zero, 0> == 0b110 &&
              goals<relation::zero, 1> == 0b011);
static_assert(goals<relation::not_negative, -1> == 0 && goals<relation::not_negative, 0> == 0b010 &&
              goals<relation::not_negative, 1> == 0b011);
static_assert(goals<relation::positive, -1> == 0 && goals<relation::positive, 0> == 0b011 &&
              goals<relation::positive, 1> == 0b011);
static_assert(is_refused([](trial& k) { return k.assume(k.x >= 0).weaken(k.x + k.y >= 0); }));
static_assert(is_refused([](trial& k) { return k.assume(k.x >= 0).weaken(k.x + k.y + 1 >= 0); }));
// A false fact about numbers gives anything, and nothing else does.
static_assert(passes([](trial& k) {
  const theorem anything = k.assume(term(0) > 0).weaken(k.x == 5);
  return gives(anything, k.x == 5) && hypotheses_of(anything) == 1 &&
         gives(k.assume(term(1) == 0).weaken(k.x > 5), k.x > 5);
}));
static_assert(is_refused([](trial& k) { return k.assume(term(0) >= 0).weaken(k.y == 5); }));
static_assert(is_refused([](trial& k) { return k.assume(k.x - 1 > 0).weaken(k.y == 5); }));

// Rounding is for positive whole numbers.
static_assert(passes([](trial& k) {
  const theorem rounded = k.round_up(k.assume(k.n > k.m));
  return gives(rounded, k.n >= k.m + 1) && hypotheses_of(rounded) == 1;
}));
static_assert(is_refused([](trial& k) { return k.round_up(k.assume(k.n >= k.m)); }));
static_assert(is_refused([](trial& k) { return k.round_up(k.assume(k.n > k.x)); }));
static_assert(is_refused([](trial& k) { return k.round_up(k.assume(k.n / 2 > 0)); }));

// Equals are put for equals.
static_assert(passes([](trial& k) {
  const theorem same = k.congruence(k.f(k.x) + k.x, k.x, k.n, k.y, k.assume(k.n == k.y));
  return gives(same, k.f(k.n) + k.n == k.f(k.y) + k.y) && hypotheses_of(same) == 1;
}));
static_assert(is_refused([](trial& k) {
  return k.congruence(k.f(k.x), k.x, k.n, k.y, k.assume(k.n >= k.y));
}));
static_assert(is_refused([](trial& k) {
  return k.congruence(k.f(k.x), k.x, k.n, k.y, k.assume(k.n == k.m));
}));

/// For all whole n and real x: n >= 0 and x > y give f(x) > n.
constexpr theorem law(trial& k) {
  return k.assume(k.for_all({k.n, k.x}, {k.n >= 0, k.x > k.y}, k.f(k.x) > k.n));
}

// All variables get their values at once, and each premise must then be met, in order.
static_assert(passes([](trial& k) {
  const theorem special = k.at(law(k), {k.m + 1, k.n});
  const theorem met = kernel::since(kernel::since(special, k.assume(k.m >= -1)), k.assume(k.n > k.y));
  return gives(met, k.f(k.n) > k.m + 1) && hypotheses_of(met) == 7 && k.hypothesis_at(0).fixes == 0b10010;
}));
static_assert(passes([](trial& k) {
  return identical(k.at(law(k), {k.n, k.x}).says().premises()[1], k.x > k.y);
}));
// A fact keeps the form in which it was written, unless a value changes it.
static_assert(passes([](trial& k) {
  return identical(k.at(law(k), {k.n, k.x}).says().conclusion().left, k.f(k.x)) &&
         identical(k.at(law(k), {k.m, k.x}).says().conclusion().left, 0);
}));
// A fraction put for a whole variable.
static_assert(is_refused([](trial& k) { return k.at(law(k), {k.m / 2, k.n}); }));
static_assert(is_refused([](trial& k) { return k.at(law(k), {k.y, k.n}); }));
static_assert(is_refused([](trial& k) { return k.at(law(k), {k.m}); }));
static_assert(is_refused([](trial& k) { return k.at(law(k), {k.m, k.n, k.n}); }));
static_assert(is_refused([](trial& k) { return kernel::since(law(k), k.assume(k.n >= 0)); }));
static_assert(is_refused([](trial& k) {
  return kernel::since(k.at(law(k), {k.m, k.n}), k.assume(k.m >= -1));
}));
static_assert(is_refused([](trial& k) { return kernel::since(k.assume(k.m >= 0), k.assume(k.m >= 0)); }));
// Until then it is no fact.
static_assert(is_refused([](trial& k) { return k.at(law(k), {k.m, k.n}).weaken(k.f(k.n) > k.m); }));
static_assert(is_refused([](trial& k) { return k.assume(k.for_all({k.n}, {}, k.n > 0)).weaken(k.n > 0); }));
static_assert(is_refused([](trial& k) { return k.assume(k.for_all({k.n, k.n}, {}, k.n > 0)); }));

// A proof discharges its own premises, and no other hypothesis.
static_assert(passes([](trial& k) {
  const theorem outer = k.assume(k.y > 0);
  const theorem general =
      k.prove(k.for_all({k.x}, {k.x > 0, k.x >= 1}, k.x * k.y + k.x >= 1), [&](premises given) {
        return (first_of(given) * outer)
            .plus(last_of(given), 1)
            .plus(k.assume(k.m == 0), 0)
            .weaken(k.x * k.y + k.x >= 1);
      });
  return hypotheses_of(general) == 0b11 && !general.rests_on(511) && !general.rests_on(510) &&
         general.maker() == &k && general.says().premises().size == 2 &&
         identical(general.says().variables()[0], k.x) &&
         identical(general.says().conclusion(), k.x * k.y + k.x >= 1);
}));
static_assert(is_refused([](trial& k) {
  return k.prove(k.for_all({}, {k.x >= 0}, k.x > 0), [](premises given) { return first_of(given); });
}));
static_assert(is_refused([](trial& k) {
  return k.prove(k.for_all({}, {k.x >= 0}, k.x >= 0), [](premises given) { return given[given.size]; });
}));
// It generalises no variable that a hypothesis mentions, in its conclusion or in a premise.
constexpr theorem for_all_x(trial& k, const theorem& used) {
  return k.prove(k.for_all({k.m, k.x}, {}, used.conclusion()), [&](premises) { return used; });
}
static_assert(passes([](trial& k) {
  k.assume(k.x > 0);
  return hypotheses_of(for_all_x(k, k.assume(k.y > 0))) == 2;
}));
static_assert(is_refused([](trial& k) { return for_all_x(k, k.assume(k.x > 0)); }));
static_assert(is_refused([](trial& k) { return for_all_x(k, k.assume(k.f(k.m) > 0)); }));
static_assert(is_refused([](trial& k) {
  const theorem implication = k.assume(k.for_all({}, {k.x * k.x >= 0}, k.y > 0));
  return for_all_x(k, kernel::since(implication, theorem::square(k.x)));
}));
// It may not generalise what a premise of a proof around it mentions, unless it does without that premise.
constexpr theorem within(trial& k, const fact& premise, bool uses_it) {
  return k.prove(k.for_all({}, {k.y > 0, premise}, fact{}), [&](premises given) {
    for_all_x(k, uses_it ? last_of(given) : first_of(given));
    return theorem();
  });
}
static_assert(passes([](trial& k) { return hypotheses_of(within(k, k.x > 0, false)) == 0; }));
static_assert(is_refused([](trial& k) { return within(k, k.x > 0, true); }));

// A premise has its number only until its proof ends. So what rests on one is of no use afterwards.
constexpr theorem smuggled(trial& k) {
  theorem kept;
  k.prove(k.for_all({}, {k.x > 0}, k.x > 0), [&](premises given) { return kept = first_of(given); });
  return kept;
}
static_assert(passes([](trial& k) { return gives(smuggled(k), k.x > 0); }));
static_assert(is_refused([](trial& k) { return smuggled(k).rests_on(0); }));
static_assert(is_refused([](trial& k) { return smuggled(k) * k.assume(fact{}); }));
static_assert(is_refused([](trial& k) { return k.assume(fact{}) * smuggled(k); }));
static_assert(is_refused([](trial& k) { return (theorem() * smuggled(k)).rests_on(0); }));
static_assert(is_refused([](trial& k) { return (smuggled(k) * theorem()).rests_on(0); }));
static_assert(is_refused([](trial& k) {
  const theorem stale = smuggled(k);
  return k.prove(k.for_all({}, {k.y > 0}, k.x > 0), [&](premises) { return stale; });
}));

/// Three nested proofs of one premise each. A fourth makes a theorem from those whose bits are set in `used`,
/// which is used again once `ended` of the three have ended.
struct nested_proofs {
  trial& k;
  unsigned used;
  unsigned ended;
  theorem made = {};

  constexpr bool enter(unsigned depth, const theorem& so_far) {
    bool right = true;
    const theorem found = k.prove(k.for_all({}, {fact{}}, fact{}), [&](premises given) {
      const theorem more = depth == 1 ? so_far * first_of(given) : first_of(given) * so_far;
      if (depth == 3) return more;
      right = enter(depth + 1, (used >> depth & 1) != 0 ? more : so_far);
      return theorem();
    });
    if (depth == 3) made = found;
    return right && (depth != 3 - ended || made.rests_on(511) == ((used & 1) != 0));
  }
};
template <unsigned Used, unsigned Ended>
constexpr bool outlasts(trial& k) {
  return nested_proofs{k, Used, Ended}.enter(0, k.assume(fact{}));
}
static_assert(passes(outlasts<0b000, 3>) && passes(outlasts<0b001, 2>) && passes(outlasts<0b011, 1>) &&
              passes(outlasts<0b010, 1>) && passes(outlasts<0b101, 0>));
static_assert(is_refused([](trial& k) { return outlasts<0b001, 3>(k); }));
static_assert(is_refused([](trial& k) { return outlasts<0b011, 2>(k); }));
static_assert(is_refused([](trial& k) { return outlasts<0b010, 2>(k); }));
static_assert(is_refused([](trial& k) { return outlasts<0b101, 1>(k); }));

// So is what rests on it and on an outer premise, in either order.
constexpr bool outlasts_inner_proof(trial& k, bool outer_first) {
  bool found = false;
  k.prove(k.for_all({}, {fact{}}, fact{}), [&](premises outer) {
    theorem both;
    k.prove(k.for_all({}, {fact{}}, fact{}), [&](premises inner) {
      return both = outer_first ? first_of(outer) * first_of(inner) : first_of(inner) * first_of(outer);
    });
    found = both.rests_on(511);
    return theorem();
  });
  return found;
}
static_assert(is_refused([](trial& k) { return outlasts_inner_proof(k, true); }));
static_assert(is_refused([](trial& k) { return outlasts_inner_proof(k, false); }));

// What is assumed and the premises that are in force share the limit.
constexpr theorem with_two_premises(trial& k, unsigned assumed) {
  while (k.hypothesis_count() < assumed) k.assume(fact{});
  k.prove(k.for_all({}, {fact{}, fact{}}, fact{}), [](premises) { return theorem(); });
  return k.prove(k.for_all({}, {fact{}, fact{}}, fact{}), [](premises) { return theorem(); });
}
static_assert(passes([](trial& k) { return hypotheses_of(with_two_premises(k, 510)) == 0; }));
static_assert(is_refused([](trial& k) { return with_two_premises(k, 511); }));

// A relation is one of three.
constexpr relation fourth{3};
static_assert(is_refused([](trial& k) { return k.assume(fact{k.x, fourth}); }));
static_assert(is_refused([](trial& k) { return k.assume(k.x > 0).weaken({k.x + 1, fourth}); }));
static_assert(is_refused([](trial& k) {
  const auto anything = [](const theorem& given) { return given.weaken(term(0) == 1); };
  return k.split({0, fourth}, term(0) == 1, anything, anything);
}));

// The kernel writes down both cases.
constexpr bool splits_into(trial& k, const fact& question, const fact& denial) {
  bool right = true;
  const unsigned first = k.hypothesis_count();
  const auto expecting = [&](const fact& expected) {
    return [&, expected](const theorem& given) {
      right = right && gives(given, expected);
      return (given * k.assume(fact{})).weaken(fact{});
    };
  };
  const theorem both = k.split(question, fact{}, expecting(question), expecting(denial));
  return right && gives(both, fact{}) && hypotheses_of(both) == std::uint64_t{0b11} << first &&
         !both.rests_on(511);
}
static_assert(passes([](trial& k) {
  return splits_into(k, k.x > 1, k.x <= 1) && splits_into(k, k.x >= 1, k.x < 1);
}));
static_assert(is_refused([](trial& k) { return splits_into(k, k.x == 1, k.x < 1); }));
// A missing case.
constexpr auto itself = [](const theorem& given) { return given; };
static_assert(is_refused([](trial& k) { return k.split(k.x > 1, k.x > 1, itself, itself); }));
static_assert(is_refused([](trial& k) { return k.split(k.x > 1, k.x <= 1, itself, itself); }));

/// By induction, for all n >= start and all y > n: f(n) >= 0. The base and the step come from these theorems.
constexpr theorem induction(trial& k, const term& n, const theorem& base, const theorem& step,
                            int start = 0) {
  return k.induct(
      k.for_all({n, k.y}, {n >= start, k.y > n}, k.f(n) >= 0), [&](premises) { return base; },
      [&](premises given, const theorem& before) {
        const theorem so_far = kernel::since(kernel::since(k.at(before, {k.y}), first_of(given)),
                                             last_of(given).weaken(k.y > n));
        return kernel::since(k.at(step, {n}), so_far);
      });
}
constexpr theorem step_of(trial& k) { return k.assume(k.for_all({k.x}, {k.f(k.x) >= 0}, k.f(k.x + 1) >= 0)); }

// The kernel writes down the base and the step, and discharges what it gave them.
static_assert(passes([](trial& k) {
  const theorem base = k.assume(k.f(0) >= 0);
  const theorem all = induction(k, k.n, base, step_of(k));
  return hypotheses_of(all) == 3 && !all.rests_on(511) && all.says().variables().size == 2 &&
         identical(all.says().conclusion(), k.f(k.n) >= 0);
}));
// The step has each premise but the first at n + 1, and the base has each at 0.
static_assert(passes([](trial& k) {
  bool right = true;
  const auto expecting = [&](premises given, const fact& first, const fact& second) {
    right = right && given.size == 2 && gives(first_of(given), first) && gives(last_of(given), second);
    return theorem();
  };
  k.induct(
      k.for_all({k.n}, {k.n >= 0, k.y > k.n}, fact{}),
      [&](premises given) { return expecting(given, term(0) >= 0, k.y > 0); },
      [&](premises given, const theorem& before) {
        right = right && identical(last_of(before.says().premises()), k.y > k.n);
        return expecting(given, k.n >= 0, k.y > k.n + 1);
      });
  return right;
}));
// The goal at n is for all values of the other variables.
static_assert(passes([](trial& k) {
  k.for_all({k.x}, {}, fact{});
  bool right = false;
  k.induct(
      k.for_all({k.n, k.y}, {k.n >= 0}, fact{}), [](premises) { return theorem(); },
      [&](premises, const theorem& before) {
        right = before.says().variables().size == 1 && identical(first_of(before.says().variables()), k.y);
        return theorem();
      });
  return right;
}));
// A skipped base.
static_assert(is_refused([](trial& k) { return induction(k, k.n, theorem(), step_of(k)); }));
static_assert(is_refused([](trial& k) { return induction(k, k.n, k.assume(k.f(1) >= 0), step_of(k)); }));
// A step that stays where it is.
static_assert(is_refused([](trial& k) {
  return induction(k, k.n, k.assume(k.f(0) >= 0), k.assume(k.for_all({k.x}, {k.f(k.x) >= 0}, k.f(k.x) >= 0)));
}));
// Induction over a real variable, or from below 0.
static_assert(is_refused([](trial& k) { return induction(k, k.x, k.assume(k.f(0) >= 0), step_of(k)); }));
static_assert(is_refused([](trial& k) { return induction(k, k.n, k.assume(k.f(0) >= 0), step_of(k), -1); }));
// Or without n >= 0, even if that is the next fact that the kernel has stored.
static_assert(is_refused([](trial& k) {
  const statement unbounded = k.for_all({k.n}, {}, fact{});
  k.for_all({}, {k.n >= 0}, fact{});
  return k.induct(
      unbounded, [](premises) { return theorem(); }, [](premises, const theorem&) { return theorem(); });
}));
constexpr int two[] = {7, 8};
static_assert(list<int>{two, 1}[0] == 7 && refuses([] { return list<int>{two, 1}[1]; }));
// Induction over a variable that a hypothesis mentions.
static_assert(is_refused([](trial& k) {
  const theorem only_at_n = k.assume(k.for_all({k.x}, {k.f(k.n) >= 0}, k.f(k.n + 1) >= 0));
  return induction(k, k.n, k.assume(k.f(0) >= 0), only_at_n);
}));

// The numbers of one kernel's hypotheses mean nothing to another.
static_assert(is_refused([](trial& k) { return (k.assume(fact{}) * trial().assume(fact{})).rests_on(0); }));
static_assert(is_refused([](trial& k) {
  return (theorem() * k.assume(fact{}) * trial().assume(fact{})).rests_on(0);
}));
static_assert(is_refused([](trial& k) {
  trial other;
  return k.prove(fact{}, [&](premises) { return other.assume(fact{}); }).rests_on(0);
}));
// Nor do they to a new kernel in the place of the old.
constexpr bool proves_after(bool renewed) {
  std::optional<kernel> maker;
  const theorem assumed = maker.emplace().assume(term(0) == 1);
  if (renewed) maker.emplace();
  return maker->prove(term(0) == 1, [&](premises) { return assumed; }).rests_on(0);
}
static_assert(proves_after(false) && refuses([] { return proves_after(true); }));

}  // namespace uhs::proofs
