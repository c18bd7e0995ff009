#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <uhs/runtime/solver/child_process.hpp>
#include <uhs/runtime/solver/path_solver.hpp>
#include <uhs/runtime/solver/sat_solver.hpp>

namespace uhs::detail {

/// One question to a solver. It is worked on a slice at a time, by a child process that waits between slices.
class attempt {
 public:
  attempt(const problem& asked, const question& put, solver_style how, const search_clock& clock)
      : put_(put),
        child_(
            [&](channel& parent) {
              (asked.kind == problem_kind::path ? serve<path_solver> : serve<sat_solver>)(parent, asked, put,
                                                                                          how);
            },
            clock) {}

  const question& put() const { return put_; }
  /// In conflicts, or units that take about as long. It does not depend on the machine.
  std::uint64_t effort() const { return effort_; }

  /// Not to be called again once it has an answer, or the clock has run out.
  answer work(std::uint64_t effort) {
    try {
      child_.send(std::array{effort_ + effort});
      const report reached = child_.receive<std::vector<report>>().at(0);
      effort_ = reached.effort;
      if (reached.state == answer::found) witness_ = child_.receive<std::vector<std::int32_t>>();
      if (reached.state == answer::refuted) proof_ = child_.receive<std::string>();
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

  template <class Solver>
  static void serve(channel& parent, const problem& asked, const question& put, solver_style how) {
    const search_clock endless({});
    const auto next_allowance = [&] { return parent.receive<std::vector<std::uint64_t>>(endless).at(0); };
    std::uint64_t allowed = next_allowance();
    // Never freed: that is slow, and the process is about to end.
    Solver& solver = *new Solver(asked, put, how);
    const auto tell = [&](answer state) { parent.send(std::array{report{solver.effort(), state}}); };
    const bool is_found = solver.is_satisfiable([&] {
      if (solver.effort() < allowed) return;
      tell(answer::open);
      allowed = next_allowance();
    });
    tell(is_found ? answer::found : answer::refuted);
    if (is_found) {
      parent.send(solver.witness());
    } else {
      parent.send(solver.proof());
    }
  }

  question put_;
  std::uint64_t effort_ = 0;
  std::vector<std::int32_t> witness_;
  std::string proof_;
  child_process child_;
};

}  // namespace uhs::detail
