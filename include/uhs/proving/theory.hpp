#pragma once

#include <initializer_list>
#include <string_view>

#include <uhs/core/vector.hpp>
#include <uhs/logic/axioms.hpp>
#include <uhs/proving/linear.hpp>

namespace uhs::logic {

/// Hypotheses that belong together, such as the clauses of a definition.
struct definition : list<theorem> {
  std::string_view name;
  /// What they say, in words.
  std::string_view reading;
  /// Whether they stand for a step of a proof, which the kernel has then not checked.
  bool assumed = false;
  /// The kernel's number for the first of them.
  unsigned first = 0;
};

struct heading {
  std::string_view id;
  /// Such as "Lemma 9".
  std::string_view place;
  /// What the theorem says, in words.
  std::string_view reading;
};

/// Theorems that are shown together, as one.
struct result : list<theorem> {
  heading title;

  constexpr bool rests_on(unsigned hypothesis) const {
    for (const theorem& part : *this) {
      if (part.rests_on(hypothesis)) return true;
    }
    return false;
  }
};

/// Derive from it. Declare symbols, definitions and results as members, in that order: making the object
/// runs the proofs.
class theory : public real_numbers {
 public:
  constexpr const detail::constexpr_vector<definition>& definitions() const { return definitions_; }
  constexpr const detail::constexpr_vector<result>& results() const { return results_; }

  constexpr term real(std::string_view name) { return variable(name, domain::real); }
  constexpr term whole(std::string_view name) { return variable(name, domain::whole); }

  constexpr definition define(std::string_view name, std::string_view reading,
                              std::initializer_list<statement> clauses) {
    return hypothesise({{}, name, reading, false, hypothesis_count()}, clauses);
  }
  /// For a step that the kernel cannot take. It is listed as assumed wherever a result uses it.
  constexpr definition assume_step(std::string_view name, std::string_view reading,
                                   std::initializer_list<statement> clauses) {
    return hypothesise({{}, name, reading, true, hypothesis_count()}, clauses);
  }

  /// Refused unless the theorems rest on each of these definitions, and on nothing else but axioms.
  constexpr result record(const heading& title, std::initializer_list<definition> given,
                          std::initializer_list<theorem> parts) {
    const result made{{store_.keep(parts), parts.size()}, title};
    for (const theorem& part : parts) {
      if (part.maker() != this) throw input_error("a result belongs to another theory");
    }
    bool listed[theorem::most_hypotheses] = {};
    for (const definition& one : given) {
      bool used = false;
      for (unsigned h = one.first; h < one.first + one.size; ++h) {
        listed[h] = true;
        used = used || made.rests_on(h);
      }
      if (!used) throw input_error("a result lists a definition that it does not use");
    }
    for (unsigned h = axiom_end; h < hypothesis_count(); ++h) {
      if (!listed[h] && made.rests_on(h))
        throw input_error("a result rests on a hypothesis that it does not list");
    }
    results_.push_back(made);
    return made;
  }

  /// Stands for the argument that `same` replaces.
  const term hole = real("hole");
  /// The term has one value whether `from` or `to` is put for the hole, since the facts make those equal.
  constexpr theorem same(const term& t, const term& from, const term& to, knowns facts) {
    return congruence(t, hole, from, to, linear(from == to, facts));
  }

  /// Proves a statement whose conclusion follows by `linear` from the facts alone.
  constexpr theorem show(const statement& goal, knowns facts) {
    return prove(goal, [&](premises) { return linear(goal.conclusion(), facts); });
  }

  /// refute(the denial of the goal) must give a false fact, as `absurd` does.
  template <class Refute>
  constexpr theorem by_contradiction(const fact& goal, Refute&& refute) {
    return split(
        goal, goal, [](const theorem& so) { return so; },
        [&](const theorem& denial) { return refute(denial).weaken(goal); });
  }

 private:
  constexpr definition hypothesise(definition made, std::initializer_list<statement> clauses) {
    theorem* out = store_.take(clauses.size());
    made.items = out;
    made.size = clauses.size();
    for (const statement& clause : clauses) *out++ = assume(clause, made.name);
    definitions_.push_back(made);
    return made;
  }

  detail::pool<theorem> store_;
  detail::constexpr_vector<definition> definitions_;
  detail::constexpr_vector<result> results_;
};

/// A false fact, from facts that contradict one another.
constexpr theorem absurd(knowns facts) { return linear(term(0) > 0, facts); }

/// Runs the proofs of a theory. A step that does not follow is no constant expression.
template <class Theory>
constexpr bool is_proved() {
  Theory proofs;  // A compiler would try to fold a const one too, and so prove it twice.
  return !proofs.results().empty();
}

}  // namespace uhs::logic
