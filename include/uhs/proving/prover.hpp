#pragma once

#include <string_view>

#include <uhs/proving/case_proof.hpp>
#include <uhs/proving/context.hpp>

namespace uhs::logic {

/// The kernel's rules that have cases. Here each case's premises are in force, so its function need not take
/// them, and a case that gives the wrong conclusion is a failed step like any other.
class prover : public context {
  /// Leaves the facts in force as it found them.
  class entered {
   public:
    constexpr entered(prover& in, const statement& goal, place where)
        : in_(in),
          facts_(*in.facts_),
          trail_(*in.trail),
          where_(where),
          before_(facts_.newest),
          general_(in.quantified(goal)),
          // What was known of a variable is no use once the goal quantifies it.
          usable_(facts_.without(before_, general_)),
          outer_premises_(in.innermost().premise_count),
          frame_{trail_.innermost, &goal} {
      trail_.innermost = &frame_;
    }
    entered(const entered&) = delete;
    entered& operator=(const entered&) = delete;
    constexpr ~entered() {
      facts_.newest = before_;
      trail_.innermost = frame_.outer;
    }

    constexpr void begin(premises given, const char* part = nullptr, const theorem* premise = nullptr) {
      frame_.part = part;
      frame_.premise = premise;
      facts_.newest = usable_;
      in_.note(given);
    }

    constexpr theorem checked(const theorem& found) const {
      const fact& goal = in_.owed();
      if (!found.says().is_fact() || !identical(found.conclusion(), goal))
        return detail::stuck(&trail_, detail::short_text() << goal, detail::text_of({found}), where_)
            .weaken(goal);
      if (general_ == 0) return found;
      const unsigned count = in_.hypothesis_count();
      for (unsigned i = (in_.fixed_by_assumptions() & general_) != 0 ? 0 : count; i < count + outer_premises_;
           ++i) {
        const unsigned h = i < count ? i : theorem::most_hypotheses - 1 - (i - count);
        const hypothesis& used = in_.hypothesis_at(h);
        if ((used.fixes & general_) != 0 && found.rests_on(h))
          return detail::stuck(&trail_, detail::short_text() << goal << ", for all values",
                               detail::short_text() << "only where " << used.says, where_)
              .weaken(goal);
      }
      return found;
    }

   private:
    prover& in_;
    detail::facts_in_force& facts_;
    detail::proof_trail& trail_;
    place where_;
    const detail::facts_in_force::link* before_;
    symbol_set general_;
    const detail::facts_in_force::link* usable_;
    unsigned outer_premises_;
    detail::proof_trail::frame frame_;
  };

  using case_proof = detail::case_proof;
  template <class Proof>
  using from_premises = detail::proof_from<Proof, premises>;
  template <class Proof>
  using from_case = detail::proof_from<Proof, theorem>;

  constexpr theorem proved(const statement& goal, const case_proof& proof, place where) {
    entered inner(*this, goal, where);
    return kernel::prove(goal, [&](premises given) {
      inner.begin(given);
      return inner.checked(proof(given, nullptr));
    });
  }

  constexpr theorem by_split(const fact& question, const statement& goal, const case_proof& if_so,
                             const case_proof& if_not, place where) {
    entered inner(*this, goal, where);
    const auto in_case = [&](const case_proof& proof) {
      return [&inner, &proof](const theorem& given) {
        inner.begin({&given, 1}, "the case ", &given);
        return inner.checked(proof({&given, 1}, nullptr));
      };
    };
    return kernel::split(question, goal.conclusion(), in_case(if_so), in_case(if_not));
  }

  constexpr theorem by_induction(const statement& goal, const case_proof& base, const case_proof& step,
                                 place where) {
    entered inner(*this, goal, where);
    return kernel::induct(
        goal,
        [&](premises given) {
          inner.begin(given, "the base of the induction");
          return inner.checked(base(given, nullptr));
        },
        [&](premises given, const theorem& before) {
          inner.begin(given, "the step of the induction");
          return inner.checked(step(given, &before));
        });
  }

  constexpr theorem by_question(const fact& question, const case_proof& if_so, const case_proof& if_not,
                                place where) {
    const statement goal = owed();
    if (question.is != relation::zero) return by_split(question, goal, if_so, if_not, where);
    const auto equal = [&] {
      const theorem given = note(have(question));
      return if_so({&given, 1}, nullptr);
    };
    const auto no_greater = [&] {
      return by_split(question.excess < 0, goal, if_not, from_case<decltype(equal)>(equal), where);
    };
    return by_split(question.excess > 0, goal, if_not, from_case<decltype(no_greater)>(no_greater), where);
  }

  constexpr theorem refuted(const fact& goal, const case_proof& refute, place where) {
    const auto holds = [](const theorem& so) { return so; };
    const auto fails = [&](const theorem& denial) {
      return linear(goal, knowns({refute({&denial, 1}, nullptr)}, where));
    };
    return by_split(goal, goal, from_case<decltype(holds)>(holds), from_case<decltype(fails)>(fails), where);
  }

 public:
  template <class Proof>
  constexpr theorem prove(const statement goal, Proof&& proof, place where = {}) {
    return proved(goal, from_premises<Proof>(proof), where);
  }
  template <class IfSo, class IfNot>
  constexpr theorem split(const fact question, const fact goal, IfSo&& if_so, IfNot&& if_not,
                          place where = {}) {
    return by_split(question, goal, from_case<IfSo>(if_so), from_case<IfNot>(if_not), where);
  }
  template <class Base, class Step>
  constexpr theorem induct(const statement goal, Base&& base, Step&& step, place where = {}) {
    return by_induction(goal, from_premises<Base>(base), detail::step_from<Step>(step), where);
  }

  /// Splits the proof of what is owed. If the question is an equation, if_not() is called for < and for >.
  template <class IfSo, class IfNot>
  constexpr theorem cases(const fact question, IfSo&& if_so, IfNot&& if_not, place where = {}) {
    return by_question(question, from_case<IfSo>(if_so), from_case<IfNot>(if_not), where);
  }

  /// refute(the denial of the goal) must give the goal or a false fact, as `by` and `absurd` do.
  template <class Refute>
  constexpr theorem by_contradiction(const fact goal, Refute&& refute, place where = {}) {
    return refuted(goal, from_case<Refute>(refute), where);
  }

  /// Proves a statement whose conclusion follows by `have` from its premises and these facts.
  constexpr theorem show(const statement& goal, knowns facts = {}) {
    return prove(goal, [&] { return by(facts); }, facts.where);
  }

  /// Runs a proof when it is first needed, apart from any that is under way, so that a library costs a theory
  /// only what it uses. The name tells the lemmas apart, with the function that one is about.
  template <class Proof>
  constexpr theorem lemma(std::string_view name, const function& about, Proof&& proof) {
    const proved_lemma*& newest = lemmas_[about.head()];
    for (const proved_lemma* known = newest; known != nullptr; known = known->older) {
      if (known->name == name) return known->says;
    }
    const detail::facts_in_force::link* const before = facts_->newest;
    facts_->newest = facts_->standing;
    const theorem found = proof();
    facts_->newest = before;
    newest = &(*lemma_store_.take(1) = {name, found, newest});
    return found;
  }

 private:
  /// The symbols that are free in any of them. Few goals quantify one.
  constexpr symbol_set fixed_by_assumptions() {
    for (; seen_ < hypothesis_count(); ++seen_) fixed_ |= hypothesis_at(seen_).fixes;
    return fixed_;
  }
  unsigned seen_ = 0;
  symbol_set fixed_ = 0;

  struct proved_lemma {
    std::string_view name;
    theorem says;
    const proved_lemma* older = nullptr;
  };
  detail::pool<proved_lemma> lemma_store_;
  const proved_lemma* lemmas_[most_symbols] = {};
};

}  // namespace uhs::logic
