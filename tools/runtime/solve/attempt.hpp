#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "helpers.hpp"
#include "path_solver.hpp"
#include "sat_solver.hpp"

namespace uhs::detail {

/// One question to a solver. It is worked on a slice at a time, by a helper that waits between slices.
class attempt {
 public:
  attempt(const problem& asked, const question& put, solver_style how, helper_kind kind,
          const search_clock& clock)
      : put_(put),
        helper_(start_helper(kind, [=](channel& caller) { serve(caller, asked, put, how); }, clock)) {}

  const question& put() const { return put_; }
  /// In conflicts, or units that take about as long. It does not depend on the machine.
  std::uint64_t effort() const { return effort_; }

  /// Not to be called again once it has an answer, or the clock has run out.
  answer work(std::uint64_t effort) {
    try {
      helper_->send(std::array{effort_ + effort});
      const report reached = helper_->receive<std::vector<report>>().at(0);
      effort_ = reached.effort;
      if (reached.state == answer::found) witness_ = helper_->receive<std::vector<std::int32_t>>();
      if (reached.state == answer::refuted) proof_ = helper_->receive<std::string>();
      return reached.state;
    } catch (const out_of_time&) {
      return answer::open;
    }
  }

  /// After `found`.
  const std::vector<std::int32_t>& witness() const { return witness_; }
  /// After `refuted`, in binary DRAT.
  std::string take_proof() { return std::move(proof_); }

 private:
  struct report {
    std::uint64_t effort;
    answer state;
  };

  static void serve(channel& caller, const problem& asked, const question& put, solver_style how) {
    const std::uint64_t allowed = next_allowance(caller);
    if (asked.kind == problem_kind::path) return answer_with(path_solver(asked, put, how), allowed, caller);
    answer_with(sat_solver(asked, put, how, [&] { caller.require_open(); }), allowed, caller);
  }

  static std::uint64_t next_allowance(channel& caller) {
    return caller.receive<std::vector<std::uint64_t>>(search_clock({})).at(0);
  }

  template <class Solver>
  static void answer_with(Solver solver, std::uint64_t allowed, channel& caller) {
    const auto tell = [&](answer state) { caller.send(std::array{report{solver.effort(), state}}); };
    const bool is_found = solver.is_satisfiable([&] {
      caller.require_open();
      if (solver.effort() < allowed) return;
      tell(answer::open);
      allowed = next_allowance(caller);
    });
    tell(is_found ? answer::found : answer::refuted);
    if (is_found) {
      caller.send(solver.witness());
    } else {
      caller.send(solver.proof());
    }
  }

  question put_;
  std::uint64_t effort_ = 0;
  std::vector<std::int32_t> witness_;
  std::string proof_;
  std::unique_ptr<helper> helper_;
};

}  // namespace uhs::detail
