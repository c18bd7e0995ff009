// A checked definition assumes what it should, each misuse is refused, and only an idle one can be forgotten.
#include "trial.hpp"

namespace uhs::proofs {

constexpr list<theorem> clauses_of(const trial& k, const function& f) {
  return k.definition_of(f.head())->clauses;
}

/// Whether the theorem says just this, for all values of these variables.
constexpr bool says(const theorem& found, const statement& expected) {
  const statement& given = found.says();
  bool alike = given.variables().size == expected.variables().size &&
               given.premises().size == expected.premises().size;
  for (std::size_t i = 0; alike && i < given.variables().size; ++i)
    alike = identical(given.variables()[i], expected.variables()[i]);
  for (std::size_t i = 0; alike && i < given.premises().size; ++i)
    alike = identical(given.premises()[i], expected.premises()[i]);
  return alike && identical(given.conclusion(), expected.conclusion());
}

// An abbreviation is one hypothesis, and is whole just if its body is.
static_assert(passes([](trial& k) {
  k.assume(fact{});
  const function half = k.abbreviate("half", {k.n}, k.n / 2);
  const function pair = k.abbreviate("pair", {k.x, k.m}, k.g(k.x, k.y) * k.m);
  const kernel::checked_definition& known = *k.definition_of(pair.head());
  return says(first_of(clauses_of(k, half)), k.for_all({k.n}, {}, half(k.n) == k.n / 2)) &&
         !k.is_whole(half(0)) &&
         says(first_of(known.clauses), k.for_all({k.x, k.m}, {}, pair(k.x, k.m) == k.g(k.x, k.y) * k.m)) &&
         k.is_whole(pair(0, 0)) && known.clauses.size == 1 && known.first == 2 &&
         hypotheses_of(first_of(known.clauses)) == 0b100 && k.hypothesis_at(2).name == "pair" &&
         k.definition_of(k.f.head()) == nullptr;
}));
static_assert(is_refused([](trial& k) { return k.abbreviate("twice", {k.n, k.n}, k.n); }));
static_assert(is_refused([](trial& k) { return k.abbreviate("of a sum", {k.n + 1}, k.n); }));
static_assert(is_refused([](trial& k) { return k.abbreviate("of three", {k.n, k.m, k.x}, k.n); }));
static_assert(is_refused([](trial& k) { return k.abbreviate("of none", {}, k.n); }));
// Any other variable of its body is a parameter, which cannot then be generalised.
constexpr theorem generalised(trial& k, const term& variable) {
  const function h = k.abbreviate("h", {k.n}, k.m);
  return k.prove(k.for_all({variable}, {}, h(k.n) == k.m),
                 [&](premises) { return k.at(first_of(clauses_of(k, h)), {k.n}); });
}
static_assert(passes([](trial& k) { return hypotheses_of(generalised(k, k.n)) == 1; }));
static_assert(is_refused([](trial& k) { return generalised(k, k.m); }));

// A recursion is its base and its step. The step may call it at n with any second argument.
static_assert(passes([](trial& k) {
  const function h =
      k.recursive("h", domain::whole, {k.n}, k.m, [&](const function& self) { return self(k.n) * k.n + 1; });
  const list<theorem> clauses = clauses_of(k, h);
  return clauses.size == 2 && says(first_of(clauses), h(0) == k.m) && k.is_whole(h(k.x)) &&
         hypotheses_of(last_of(clauses)) == 0b10 &&
         says(last_of(clauses), k.for_all({k.n}, {k.n >= 0}, h(k.n + 1) == h(k.n) * k.n + 1));
}));
static_assert(passes([](trial& k) {
  const function h = k.recursive("h", domain::real, {k.n, k.x}, k.x / 2,
                                 [&](const function& self) { return k.f(self(k.n, self(k.n, k.x + 1))); });
  const list<theorem> clauses = clauses_of(k, h);
  return says(first_of(clauses), k.for_all({k.x}, {}, h(0, k.x) == k.x / 2)) && !k.is_whole(h(0, 0)) &&
         says(last_of(clauses),
              k.for_all({k.n, k.x}, {k.n >= 0}, h(k.n + 1, k.x) == k.f(h(k.n, h(k.n, k.x + 1)))));
}));

/// Whether a recursion in n and m is refused, whose step is step(k, the function).
template <class Step>
constexpr bool is_no_recursion(Step) {
  return is_refused([](trial& k) {
    return k.recursive("h", domain::whole, {k.n, k.m}, 0,
                       [&](const function& self) { return Step{}(k, self); });
  });
}
static_assert(!is_no_recursion([](trial& k, const function& h) { return h(k.n, k.m) + 1; }));
// It calls itself at another place than n: outright, in a product, or within either argument.
static_assert(is_no_recursion([](trial& k, const function& h) { return h(k.n + 1, k.m) + 1; }));
static_assert(is_no_recursion([](trial& k, const function& h) {
  return h(k.n, k.m) * h(k.m, k.n) * h(k.n, 0);
}));
static_assert(is_no_recursion([](trial& k, const function& h) { return k.g(h(k.n + 1, k.m), 0); }));
static_assert(is_no_recursion([](trial& k, const function& h) { return k.g(0, h(k.n + 1, k.m)); }));
static_assert(is_no_recursion([](trial& k, const function& h) { return h(k.n, h(k.n + 1, k.m)); }));
// Or does so through a newer function.
static_assert(is_no_recursion([](trial& k, const function& h) {
  return k.abbreviate("next", {k.n}, h(k.n + 1, k.m))(k.n) + 1;
}));
// A whole function is given a fraction, in its step or in its base.
static_assert(is_no_recursion([](trial& k, const function& h) { return h(k.n, k.m) / 2; }));
constexpr function constant(trial& k, domain values, std::initializer_list<term> variables,
                            const term& base) {
  return k.recursive("h", values, variables, base, [](const function&) { return term(0); });
}
static_assert(passes([](trial& k) { return constant(k, domain::real, {k.n}, term(1) / 2).head() == 6; }));
static_assert(is_refused([](trial& k) { return constant(k, domain::whole, {k.n}, term(1) / 2); }));
// The counter is real, is no variable, comes twice, or is in the base.
static_assert(is_refused([](trial& k) { return constant(k, domain::real, {k.x}, 0); }));
static_assert(is_refused([](trial& k) { return constant(k, domain::real, {2 * k.n}, 0); }));
static_assert(is_refused([](trial& k) { return constant(k, domain::real, {k.n, k.n}, 0); }));
static_assert(is_refused([](trial& k) { return constant(k, domain::real, {k.n}, k.f(k.n)); }));

/// A theorem that rests on both clauses of a recursion, and on what is assumed before and after it.
struct detour {
  trial& k;
  const theorem older = k.assume(k.x > 0);
  const function h = constant(k, domain::whole, {k.n}, 0);
  const theorem newer = k.assume(k.y > 0);
  const theorem base = first_of(clauses_of(k, h));
  const theorem step = kernel::since(k.at(last_of(clauses_of(k, h)), {0}), theorem::square(0));
  const theorem found = (older * newer).plus(base, 0).plus(step, 0);
};

// Forgetting drops just the function's own clauses.
static_assert(passes([](trial& k) {
  const detour made{k};
  const theorem left = k.forget(made.found, made.h);
  return hypotheses_of(made.found) == 0b1111 && hypotheses_of(left) == 0b1001 && gives(left, k.x * k.y > 0) &&
         hypotheses_of(k.forget(theorem(), made.h)) == 0;
}));
static_assert(passes([](trial& k) {
  const detour made{k};
  const statement general = k.for_all({k.m}, {k.m > 0}, k.x * k.y > 0);
  return says(k.forget(k.prove(general, [&](premises) { return made.found; }), made.h), general);
}));
// It is refused while the function is in the conclusion, in a premise, in a hypothesis, in the premise of a
// proof that is under way, or in another definition.
static_assert(is_refused([](trial& k) {
  const detour made{k};
  return k.forget(made.base, made.h);
}));
static_assert(is_refused([](trial& k) {
  const detour made{k};
  return k.forget(
      k.prove(k.for_all({}, {k.f(made.h(0)) > 0}, k.x * k.y > 0), [&](premises) { return made.found; }),
      made.h);
}));
static_assert(is_refused([](trial& k) {
  const detour made{k};
  return k.forget(k.assume(made.h(0) > 0).plus(made.base, -1), made.h);
}));
static_assert(is_refused([](trial& k) {
  const detour made{k};
  return k.prove(k.for_all({}, {made.h(0) > 0}, term(0) > 0),
                 [&](premises given) { return k.forget(first_of(given).plus(made.base, -1), made.h); });
}));
constexpr theorem through_another(trial& k, bool forgets_that_first) {
  const detour made{k};
  const function other = k.abbreviate("other", {k.n}, made.h(k.n));
  const theorem found = made.found.plus(k.at(first_of(clauses_of(k, other)), {0}), 0);
  return k.forget(forgets_that_first ? k.forget(found, other) : found, made.h);
}
static_assert(passes([](trial& k) { return hypotheses_of(through_another(k, true)) == 0b1001; }));
static_assert(is_refused([](trial& k) { return through_another(k, false); }));
// A function that is only declared, or is another kernel's, has no definition here. Nor is another's theorem
// ours.
static_assert(is_refused([](trial& k) { return k.forget(theorem(), k.f); }));
static_assert(is_refused([](trial& k) {
  trial other;
  return k.forget(detour{k}.found, detour{other}.h);
}));
static_assert(is_refused([](trial& k) {
  trial other;
  return k.forget(other.assume(fact{}), detour{k}.h).rests_on(0);
}));

}  // namespace uhs::proofs
