#pragma once

#include <string>

#include <uhs/proving/knowns.hpp>
#include <uhs/proving/multipliers.hpp>
#include <uhs/proving/short_text.hpp>

namespace uhs::detail {

/// A step that does not follow.
struct failed_step {
  short_text theorem;
  short_text step;
  short_text owed;
  short_text given;

  constexpr bool happened() const { return step.size != 0; }
  std::string message() const {
    std::string lines = "a step does not follow";
    lines.append("\n  theorem: ").append(theorem.view()).append("\n  step:    ").append(step.view());
    return lines.append("\n  owed:    ").append(owed.view()).append("\n  given:   ").append(given.view());
  }
};

/// Follows the proofs of one theory, so that a failure can say where it is.
class proof_trail {
 public:
  /// A proof that is under way.
  struct frame {
    const frame* outer = nullptr;
    const logic::statement* goal = nullptr;
    /// Such as "the base of the induction".
    const char* part = nullptr;
    /// For a case, its premise.
    const logic::theorem* premise = nullptr;
  };

  constexpr explicit proof_trail(logic::kernel& maker) : search(&maker), maker_(maker) { maker.trail = this; }
  proof_trail(const proof_trail&) = delete;
  proof_trail& operator=(const proof_trail&) = delete;
  /// A compiler must not pass over a failure that nobody has asked for.
  constexpr ~proof_trail() {
    if (has_failed() && !is_reported_) ask_is_proved_which_step_failed();
  }

  multiplier_search search;
  const frame* innermost = nullptr;

  constexpr bool has_failed() const { return first_.happened(); }
  constexpr const failed_step& report() {
    is_reported_ = true;
    return first_;
  }

  /// Throws at run time. A compiler cannot catch, so there it notes the first failure for `is_proved`, and
  /// goes on from a false assumption.
  constexpr logic::theorem stuck(const short_text& owed, const short_text& given, logic::place where) {
    failed_step failure{{}, {}, owed, given};
    const frame* outermost = innermost;
    while (outermost != nullptr && outermost->outer != nullptr) outermost = outermost->outer;
    if (outermost == nullptr) failure.theorem = owed;
    if (outermost != nullptr) failure.theorem << *outermost->goal;
    const std::string_view file = where.file;
    failure.step << file.substr(file.rfind('/') + 1) << ":" << where.line;
    for (const frame* at = innermost; at != nullptr; at = at->outer) {
      if (at->part != nullptr) failure.step << ", in " << at->part;
      if (at->premise != nullptr) failure.step << at->premise->says();
    }
    if (!std::is_constant_evaluated()) throw input_error(failure.message());
    if (has_failed()) return absurdity_;
    first_ = failure;
    return absurdity_ = maker_.assume(logic::term(0) > 0, "a failed step");
  }

 private:
  static void ask_is_proved_which_step_failed() {}

  logic::kernel& maker_;
  failed_step first_;
  logic::theorem absurdity_;
  bool is_reported_ = false;
};

constexpr void list_fact(short_text& given, const logic::theorem& one) {
  given << (given.size == 0 ? "" : "; ") << one.says();
}

constexpr short_text text_of(logic::knowns facts) {
  short_text given;
  for (const logic::known& some : facts) {
    for (const logic::theorem& one : some) list_fact(given, one);
  }
  return given;
}

/// Gives a false fact, or throws. A kernel that is no theory has no trail.
constexpr logic::theorem stuck(proof_trail* trail, const short_text& owed, short_text given,
                               logic::place where) {
  if (given.size == 0) given << "nothing";
  if (trail == nullptr)
    throw input_error(std::string(owed.view()).append(" does not follow from ").append(given.view()));
  return trail->stuck(owed, given, where);
}

}  // namespace uhs::detail
