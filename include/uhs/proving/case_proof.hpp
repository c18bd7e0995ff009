#pragma once

#include <type_traits>

#include <uhs/logic/kernel.hpp>

namespace uhs::detail {

/// A function that proves one case, whatever its type. The rules are then compiled only once.
class case_proof {
 public:
  /// `before` is there in the step of an induction.
  virtual constexpr logic::theorem operator()(logic::premises given, const logic::theorem* before) const = 0;

 protected:
  ~case_proof() = default;
};

/// The function takes nothing, or else what is given: all the premises, or the one theorem of a case.
template <class Proof, class Given>
class proof_from final : public case_proof {
 public:
  constexpr explicit proof_from(Proof& proof) : proof_(proof) {}

  constexpr logic::theorem operator()([[maybe_unused]] logic::premises given,
                                      const logic::theorem*) const override {
    if constexpr (std::is_invocable_v<Proof&>) {
      return proof_();
    } else if constexpr (std::is_same_v<Given, logic::premises>) {
      return proof_(given);
    } else {
      return proof_(*given.items);
    }
  }

 private:
  Proof& proof_;
};

/// The function takes the goal at n, and perhaps the premises before it.
template <class Step>
class step_from final : public case_proof {
 public:
  constexpr explicit step_from(Step& step) : step_(step) {}

  constexpr logic::theorem operator()([[maybe_unused]] logic::premises given,
                                      const logic::theorem* before) const override {
    if constexpr (std::is_invocable_v<Step&, logic::premises, const logic::theorem&>) {
      return step_(given, *before);
    } else {
      return step_(*before);
    }
  }

 private:
  Step& step_;
};

}  // namespace uhs::detail
