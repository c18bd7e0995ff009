#pragma once

#include <stdexcept>
#include <string_view>
#include <unordered_map>

#include <uhs/core/random.hpp>
#include <uhs/runtime/solver/clauses.hpp>
#include <uhs/runtime/solver/propagator.hpp>

namespace uhs::detail {

/// Turns a solver's binary DRAT into the steps of a certificate. It replays the log up to a conflict, and
/// then goes back through it, finding hints for just those lemmas that later ones have used.
class proof_trimmer {
 public:
  static std::vector<std::int32_t> steps_for(const formula& clauses, std::string_view log) {
    proof_trimmer trimmer(clauses);
    trimmer.replay(log);
    trimmer.go_back();
    return trimmer.written();
  }

 private:
  using clause_id = propagator::clause_id;
  enum class action : std::uint8_t { added, removed, fixed };
  struct event {
    action what;
    /// For `fixed`, the literal's reason.
    clause_id id;
  };
  struct step {
    /// Empty for a literal that is fixed, and for the last step.
    std::optional<clause_id> lemma;
    std::vector<literal> literals;
    std::vector<clause_id> hints;
  };

  explicit proof_trimmer(const formula& clauses)
      : engine_(static_cast<std::size_t>(clauses.variables())),
        is_needed_(static_cast<std::size_t>(clauses.variables()) + 1),
        is_seen_(is_needed_.size()) {
    for_each_clause(clauses, [&](std::int64_t number, std::span<const literal> literals) {
      hint_of_.push_back(static_cast<std::int32_t>(number + 1));
      engine_.store(literals);
    });
    for (clause_id id = 0; id < hint_of_.size() && !conflict_; ++id) add(id);
  }

  static std::uint64_t hash_of(std::span<const literal> literals) {
    std::uint64_t hash = 0;
    for (const literal l : literals) hash += scramble(static_cast<std::uint64_t>(l));
    return hash;
  }

  void add(clause_id id) {
    engine_.attach(id);
    const std::span<literal> literals = engine_.literals_of(id);
    const std::size_t before = engine_.trail().size();
    if (literals.empty() || engine_.is_false(literals[0])) {
      conflict_ = id;
    } else if (!engine_.is_true(literals[0]) && (literals.size() == 1 || engine_.is_false(literals[1]))) {
      engine_.assign(literals[0], id);
      conflict_ = engine_.propagate(before);
    }
    for (std::size_t i = before; i < engine_.trail().size(); ++i)
      events_.push_back({action::fixed, engine_.reason_for(engine_.trail()[i])});
  }

  /// The formula's own clauses are never removed: they can only shorten a proof.
  void replay(std::string_view log) {
    std::unordered_multimap<std::uint64_t, clause_id> lemmas;
    std::vector<literal> literals;
    for (std::size_t at = 0; !conflict_;) {
      if (at >= log.size()) throw std::logic_error("the solver's proof ends without a conflict");
      const bool adds = log[at++] == 'a';
      for (literals.clear(); log.at(at) != 0; ++at) {
        std::uint32_t code = 0;
        for (unsigned shift = 0;
             code |= (static_cast<unsigned>(log.at(at)) & 0x7f) << shift, (log[at] & 0x80) != 0 && shift < 28;
             shift += 7)
          ++at;
        if (code < 2 || code / 2 >= is_needed_.size())
          throw std::logic_error("the solver's proof has a variable that the formula lacks");
        literals.push_back(static_cast<literal>(code / 2) * (code % 2 == 0 ? 1 : -1));
      }
      ++at;
      if (adds) {
        const clause_id id = engine_.store(literals);
        lemmas.emplace(hash_of(literals), id);
        events_.push_back({action::added, id});
        add(id);
      } else if (const auto found = lemmas.find(hash_of(literals)); found != lemmas.end()) {
        engine_.detach(found->second);
        events_.push_back({action::removed, found->second});
        lemmas.erase(found);
      }
    }
  }

  void go_back() {
    steps_.push_back({std::nullopt, {}, hints_for(*conflict_, engine_.trail().size())});
    for (; !events_.empty(); events_.pop_back()) {
      const auto [what, id] = events_.back();
      if (what == action::removed) {
        engine_.attach(id);
      } else if (what == action::added) {
        engine_.detach(id);
        if (engine_.is_core(id)) justify(id);
      } else {
        const literal fixed = engine_.trail().back();
        if (is_needed_[propagator::variable_of(fixed)] != 0) {
          std::vector<clause_id> hints = hints_for(id, engine_.trail().size());
          const bool is_own_step = id >= hint_of_.size() && engine_.literals_of(id).size() == 1;
          if (!is_own_step) steps_.push_back({std::nullopt, {fixed}, std::move(hints)});
        }
        engine_.undo_to(engine_.trail().size() - 1);
      }
    }
  }

  void justify(clause_id lemma) {
    const std::size_t fixed = engine_.trail().size();
    const std::span<literal> literals = engine_.literals_of(lemma);
    for (const literal l : literals) {
      if (!engine_.is_false(l)) engine_.assign(-l, propagator::assumed);
    }
    const std::optional<clause_id> conflict = engine_.propagate(fixed);
    if (!conflict) throw std::logic_error("a lemma of the solver's does not follow by propagation");
    steps_.push_back({lemma, {literals.begin(), literals.end()}, hints_for(*conflict, fixed)});
    engine_.undo_to(fixed);
  }

  /// The clauses that led to a conflict, in order. Literals before `fixed` on the trail get steps of their
  /// own.
  std::vector<clause_id> hints_for(clause_id conflict, std::size_t fixed) {
    std::vector<clause_id> hints;
    const auto use = [&](clause_id id) {
      hints.push_back(id);
      engine_.make_core(id);
      for (const literal l : engine_.literals_of(id)) {
        if (engine_.is_false(l))
          (engine_.place_of(l) < fixed ? is_needed_ : is_seen_)[propagator::variable_of(l)] = 1;
      }
    };
    use(conflict);
    for (std::size_t i = engine_.trail().size(); i-- > fixed;) {
      const literal l = engine_.trail()[i];
      if (std::exchange(is_seen_[propagator::variable_of(l)], 0) != 0 &&
          engine_.reason_for(l) != propagator::assumed)
        use(engine_.reason_for(l));
    }
    std::ranges::reverse(hints);
    return hints;
  }

  std::vector<std::int32_t> written() {
    hint_of_.resize(engine_.stored());
    std::vector<std::int32_t> numbers;
    for (std::int32_t count = 1; !steps_.empty(); steps_.pop_back(), ++count) {
      const step& next = steps_.back();
      if (next.lemma) hint_of_[*next.lemma] = -count;
      numbers.push_back(static_cast<std::int32_t>(next.literals.size()));
      numbers.insert(numbers.end(), next.literals.begin(), next.literals.end());
      numbers.push_back(static_cast<std::int32_t>(next.hints.size()));
      for (const clause_id hint : next.hints) numbers.push_back(hint_of_[hint]);
    }
    return numbers;
  }

  propagator engine_;
  std::vector<std::int32_t> hint_of_;
  std::vector<std::uint8_t> is_needed_;
  std::vector<std::uint8_t> is_seen_;
  std::vector<event> events_;
  std::vector<step> steps_;
  std::optional<clause_id> conflict_;
};

}  // namespace uhs::detail
