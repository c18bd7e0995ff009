#include <array>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/fraction.hpp>
#include <uhs/proving/linear.hpp>

namespace uhs::test {
namespace {

/// Applies the kernel's rules to random theorems and terms. Most attempts are refused.
class random_prover : public logic::kernel {
  using term = logic::term;
  using fact = logic::fact;
  using theorem = logic::theorem;
  using premises = logic::premises;

 public:
  explicit random_prover(std::uint64_t seed) : random_(seed) {}

  /// The rule that was applied, or nothing if it was refused.
  std::optional<std::pair<std::string, theorem>> attempt() {
    const auto& [name, rule] = rules_[random_.below(rules_.size())];
    try {
      const theorem made = rule();
      made.rests_on(0);  // This refuses what comes from a premise that has leaked.
      const term& excess = made.says().conclusion().excess;
      if (excess.end() - excess.begin() < 6) (made.says().is_fact() ? facts_ : laws_).push_back(made);
      return std::pair(name, made);
    } catch (const input_error&) {
      return std::nullopt;
    } catch (const limit_error&) {
      return std::nullopt;
    }
  }

 private:
  std::int64_t small() { return std::int64_t{random_.below(5U)} - 2; }
  term any_variable() { return variables_[random_.below(variables_.size())]; }
  term any_atom() {
    const unsigned kind = random_.below(8U);
    const term v = any_variable();
    if (kind == 2 && !defined_.empty()) return defined_[random_.below(defined_.size())](v);
    return kind == 0 ? f_(v + small()) : kind == 1 ? g_(v) : v;
  }
  term any_term() {
    term t = small();
    for (unsigned count = random_.below(3U); count > 0; --count) {
      const term atom = any_atom();
      const term product = random_.below(4U) == 0 ? atom * any_atom() : atom;
      t = t + product * small();
    }
    return random_.below(5U) == 0 ? t / 2 : t;
  }
  logic::relation any_relation() { return static_cast<logic::relation>(random_.below(3U)); }
  fact any_fact() { return {any_term(), any_relation()}; }
  /// Recent ones, so that rules build on one another.
  theorem recent(const std::vector<theorem>& from) {
    return from[from.size() - 1 - random_.below(std::min<std::size_t>(from.size(), 6))];
  }
  theorem known() { return recent(facts_); }
  fact near(const fact& some) { return {some.excess + small() / 2, any_relation()}; }

  /// Tries for the goal from what is given. What it is given may also leak into later proofs.
  theorem toward(const fact& goal, std::vector<theorem> given) {
    if (!given.empty() && random_.below(4U) == 0) facts_.push_back(given.back());
    given.push_back(known());
    if (random_.below(6U) == 0) return given[random_.below(given.size())];
    return logic::linear(goal, {premises{given.data(), given.size()}});
  }

  theorem some_induction() {
    const term n = variables_[1 + random_.below(3U)];
    const term quadratic = n * n * random_.below(3U);
    const term linear = n * small();
    const fact claim{
        quadratic + linear + (random_.below(2U) == 0 ? term(small()) : known().conclusion().excess),
        any_relation()};
    return induct(
        for_all({n}, {n >= (random_.below(6U) == 0 ? -1 : 0)}, claim),
        [&](premises h) { return toward({put(claim.excess, n, 0), claim.is}, {h[0]}); },
        [&](premises h, const theorem& before) {
          return toward({put(claim.excess, n, n + 1), claim.is}, {h[0], since(before, h[0])});
        });
  }

  theorem any_clause(const logic::function& f) {
    const logic::list<theorem> clauses = definition_of(f.head())->clauses;
    return clauses[random_.below(clauses.size)];
  }
  theorem kept(const logic::function& f) {
    defined_.push_back(f);
    return any_clause(f);
  }

  /// The step calls the function at about n, and perhaps through a newer one.
  theorem some_recursion() {
    const auto [n, base] = std::array{variables_[1 + random_.below(3U)], any_term()};
    const auto values = static_cast<logic::domain>(random_.below(2U));
    return kept(recursive("r", values, {n}, base, [&](const logic::function& self) {
      const term call = self(n + small() / 2);
      const term inner = random_.below(6U) == 0   ? abbreviate("next", {n}, self(n + 1))(n)
                         : random_.below(3U) == 0 ? g_(call)
                                                  : call;
      const auto [times, more] = std::array{term(small()), any_term()};
      return inner * times + more;
    }));
  }

  /// Takes a value of a defined function out of a fact, which may be an assumption about that very value.
  theorem some_forgetting() {
    if (defined_.empty()) throw input_error("nothing is defined");
    const logic::function f = defined_[random_.below(defined_.size())];
    const term zero = 0;
    const theorem clause = definition_of(f.head())->clauses[0];
    const theorem value = instance(clause, {&zero, clause.says().variables().size});
    const unsigned route = random_.below(4U);
    if (route == 0) return forget(assume(fact{f(0), any_relation()}).plus(value, -1), f);
    if (route == 1) return forget(value, f);
    return forget(known().plus(value, 1).plus(value, -1), f);
  }

  detail::random_stream random_;
  std::vector<logic::function> defined_;
  std::array<term, 4> variables_{variable("x", logic::domain::real), variable("y", logic::domain::real),
                                 variable("m", logic::domain::whole), variable("n", logic::domain::whole)};
  logic::function f_ = declare("f", logic::domain::real);
  logic::function g_ = declare("g", logic::domain::whole);
  std::vector<theorem> facts_{theorem()};
  std::vector<theorem> laws_{theorem()};

  // Each draw is a statement of its own, or within braces, so that every compiler draws in one order.
  std::vector<std::pair<std::string, std::function<theorem()>>> rules_{
      {"assume", [&] { return assume(any_fact()); }},
      {"square", [&] { return theorem::square(any_term()); }},
      {"plus",
       [&] {
         const auto [a, b] = std::array{known(), known()};
         return a.plus(b, small(), 2);
       }},
      {"product",
       [&] {
         const auto [a, b] = std::array{known(), known()};
         return a * b;
       }},
      {"scale",
       [&] {
         const term t = any_term();
         return t * known();
       }},
      {"cancel",
       [&] {
         const theorem factor = known();
         const term quotient = any_term();
         const theorem product = assume(fact{factor.conclusion().excess * quotient, any_relation()});
         return product.cancel(factor, quotient + small() / 2);
       }},
      {"squeeze",
       [&] {
         const theorem a = known();
         return a.squeeze(assume(near({-a.conclusion().excess})));
       }},
      {"weaken",
       [&] {
         const theorem a = known();
         return a.weaken(random_.below(4U) == 0 ? any_fact() : near(a.conclusion()));
       }},
      {"round", [&] { return round_up(known()); }},
      {"congruence",
       [&] {
         const theorem equal = known();
         const auto [t, hole, a] = std::array{any_term(), any_variable(), any_term()};
         return congruence(t, hole, a, a - equal.conclusion().excess + small() / 2, equal);
       }},
      {"prove",
       [&] {
         const fact given = any_fact();
         const fact goal = near({given.excess + known().conclusion().excess});
         return prove(for_all({any_variable()}, {given}, goal),
                      [&](premises h) { return toward(goal, {h[0]}); });
       }},
      {"instance",
       [&] {
         const term value = any_term();
         const theorem special = instance(recent(laws_), {&value, 1});
         return since(special, assume(random_.below(4U) == 0 ? any_fact() : special.says().premises()[0]));
       }},
      {"split",
       [&] {
         const fact question = any_fact();
         const term lower = question.excess * question.excess * random_.below(2U) + question.excess;
         const fact goal = near({lower});
         const auto from = [&](const theorem& given) { return toward(goal, {given, given * given}); };
         return split(question, goal, from, from);
       }},
      {"induct", [&] { return some_induction(); }},
      {"abbreviate",
       [&] {
         const auto [variable, body] = std::array{any_variable(), any_term()};
         return kept(abbreviate("a", {variable}, body));
       }},
      {"recursive", [&] { return some_recursion(); }},
      {"forget", [&] { return some_forgetting(); }}};
};

/// Random values for the variables, and random functions. Few values occur, so that equations often hold.
/// A defined function is worked out if the theorem rests on its definition, and at odd seeds in any case.
/// Otherwise it is random too.
class random_point {
  using rational = basic_fraction<big_integer>;

 public:
  random_point(const logic::kernel& symbols, const logic::theorem& made, std::uint64_t seed)
      : symbols_(symbols), made_(made), follows_all_(seed % 2 != 0), random_(seed) {}

  bool makes_true(const logic::statement& says) {
    for (const logic::fact& premise : says.premises()) {
      if (!makes_true(premise)) return true;
    }
    const logic::fact& conclusion = says.conclusion();
    const int sign = value_of(conclusion.excess).numerator().sign();
    return conclusion.is == logic::relation::zero       ? sign == 0
           : conclusion.is == logic::relation::positive ? sign > 0
                                                        : sign >= 0;
  }

  /// A definition is not asked: the values must meet it of themselves.
  bool meets_hypotheses() {
    for (unsigned h = 0; h < symbols_.hypothesis_count(); ++h) {
      const logic::kernel::hypothesis& given = symbols_.hypothesis_at(h);
      if (made_.rests_on(h) && given.name.empty() && !makes_true(given.says)) return false;
    }
    return true;
  }

  /// Draws the statement's own variables again, as "for all" allows.
  void forget(logic::list<logic::term> variables) {
    for (const logic::term& variable : variables) values_.erase({symbols_.head_of(variable), rational()});
  }

 private:
  rational value_of(const logic::term& t) {
    rational sum(t.constant());
    for (const logic::summand& each : t) {
      rational product(each.coefficient);
      for (logic::monomial rest = each.atoms; rest != 0; rest /= logic::atom_base) {
        product = product * value_of(symbols_.atom_at(rest));
      }
      sum = sum + product;
    }
    return sum / rational(t.denominator());
  }

  rational value_of(const logic::atom& factor) {
    if (bound_ && bound_->first == factor.head) return bound_->second;
    const std::pair key(factor.head, value_of(factor.first));
    const bool is_whole = symbols_.symbol_at(factor.head).values == logic::domain::whole;
    const logic::kernel::checked_definition* const known = symbols_.definition_of(factor.head);
    if (known != nullptr && is_bound_by(*known, key.second)) {
      const rational value = worked_out(*known, key.second);
      if (is_whole && value.denominator() != 1) BOOST_FAIL("a whole function has a fraction for its value");
      return value;
    }
    if (!values_.contains(key)) {
      const unsigned over = is_whole ? 1 : 1 + random_.below(3U);
      values_[key] = rational(std::int64_t{random_.below(7U)} - 3, over);
    }
    return values_[key];
  }

  /// Whether the definition is to be followed, and says something of this argument.
  bool is_bound_by(const logic::kernel::checked_definition& known, const rational& argument) const {
    const bool recurs = known.clauses.size == 2;
    return (follows_all_ || made_.rests_on(known.first) || (recurs && made_.rests_on(known.first + 1))) &&
           (argument.denominator() == 1 || !symbols_.is_whole(known.variables[0])) &&
           (!recurs || argument.numerator() >= 0);
  }

  rational worked_out(const logic::kernel::checked_definition& known, const rational& argument) {
    const std::pair key(known.defines.head(), argument);
    if (values_.contains(key)) return values_[key];
    if (!under_way_.insert(key).second) BOOST_FAIL("a definition needs its own value");
    if (under_way_.size() > 40) throw limit_error("too long to work out");
    const bool recurs = known.clauses.size == 2;
    const auto outer = std::exchange(bound_, std::nullopt);
    if (!recurs || argument != rational())
      bound_ = {symbols_.head_of(known.variables[0]), argument - rational(recurs ? 1 : 0)};
    const rational value = value_of(bound_ ? known.body : known.base);
    bound_ = outer;
    under_way_.erase(key);
    return values_[key] = value;
  }

  const logic::kernel& symbols_;
  const logic::theorem& made_;
  bool follows_all_;
  detail::random_stream random_;
  /// The variable of the definition that is being worked out, and its value.
  std::optional<std::pair<unsigned, rational>> bound_;
  std::set<std::pair<unsigned, rational>> under_way_;
  std::map<std::pair<unsigned, rational>, rational> values_;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(logic_tests)

BOOST_AUTO_TEST_CASE(random_rules_never_make_a_false_theorem) {
  std::map<std::string, unsigned> tested;
  for (std::uint64_t seed = 0; seed < 250; ++seed) {
    random_prover prover(seed);
    for (unsigned step = 0; step < 100; ++step) {
      const auto made = prover.attempt();
      for (std::uint64_t draw = 0; made && draw < 12; ++draw) {
        random_point point(prover, made->second, 10000 * seed + 100 * step + draw);
        try {
          if (!point.meets_hypotheses()) continue;
          point.forget(made->second.says().variables());
          if (!point.makes_true(made->second.says()))
            BOOST_FAIL(made->first << " at seed " << seed << ", step " << step);
          ++tested[made->first];
        } catch (const limit_error&) {
          continue;
        }
      }
    }
  }
  BOOST_TEST(tested.size() == 17U);
  for (const auto& [rule, points] : tested)
    BOOST_TEST(points >= 100U, rule << " was tested at " << points << " points");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
