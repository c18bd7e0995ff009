#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <uhs/certificates/refutation.hpp>
#include "helpers.hpp"
#include "solver_checkpoint.hpp"
#include "trimmer.hpp"

namespace uhs::detail {

/// Checks a checkpoint's lower bound, as a certificate's is. That can take as long as refuting did, so it
/// runs beside the search.
class stored_bound {
 public:
  stored_bound(const problem& asked, logged_bound refuted, bool keeps_steps, const solver_checkpoint& source,
               helper_kind kind, const search_clock& clock)
      : lower_(refuted.lower), source_(source) {
    if (!is_within_limit(formula(asked, lower_ - 1))) source.refuse_lower_bound("no formula is that large");
    helper::job check = [asked, keeps_steps, owned = std::move(refuted)](channel& caller) {
      const std::vector<std::int32_t> steps = checked_steps(asked, owned, caller);
      caller.send(std::span(steps).first(keeps_steps || steps.empty() ? steps.size() : 1));
    };
    checker_ = start_helper(kind, std::move(check), clock);
  }

  std::int64_t lower() const { return lower_; }
  bool is_checked() const { return checker_->has_news(); }

  /// Waits for the check, and refuses the checkpoint if it fails. Gives nothing if time ends first, and
  /// otherwise the steps of a certificate, if those are kept.
  std::optional<std::vector<std::int32_t>> steps() {
    try {
      std::vector<std::int32_t> found = checker_->receive<std::vector<std::int32_t>>();
      if (found.empty()) source_.refuse_lower_bound("its log is no refutation");
      return found;
    } catch (const out_of_time&) {
      return std::nullopt;
    }
  }

 private:
  /// Empty if the log is no refutation.
  static std::vector<std::int32_t> checked_steps(const problem& asked, const logged_bound& refuted,
                                                 const channel& caller) {
    try {
      std::vector<std::int32_t> steps =
          proof_trimmer::steps_for(asked, refuted.lower - 1, refuted.log, [&] { caller.require_open(); });
      if (!refutation_checker(formula(asked, refuted.lower - 1), steps).refutes()) steps.clear();
      return steps;
    } catch (const std::logic_error&) {
      return {};
    }
  }

  std::int64_t lower_;
  const solver_checkpoint& source_;
  std::unique_ptr<helper> checker_;
};

}  // namespace uhs::detail
