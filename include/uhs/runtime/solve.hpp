#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include <uhs/certificates/certificate.hpp>
#include <uhs/runtime/extend.hpp>
#include <uhs/runtime/optimize.hpp>

/// Needs CaDiCaL: link uhs::solver. The solvers run in threads of their own, which end with the call.
namespace uhs {

struct solve_options {
  /// Without a limit the search goes on to the optimum.
  search_budget budget = {};
  bool with_certificate = false;
  /// Told of the bounds as they close.
  std::function<void(const bounded_optimum&)> report = {};
  /// A solution to start from, if a good one is known.
  std::vector<std::int32_t> start = {};
  /// A file to resume from and to record each better bound in; none if empty.
  std::string checkpoint = {};
  /// Run the solvers in forked processes, not threads. They then stop at once, but the program's allocator
  /// must be safe after a fork.
  bool may_fork = false;
};

struct solution {
  bounded_optimum bounds;
  /// Attains the upper bound; see witness_set and witness_scheme.
  std::vector<std::int32_t> witness;
  /// Proves both bounds, if it was asked for.
  std::vector<std::int32_t> certificate;

  bool is_optimal() const { return bounds.lower == bounds.upper; }
};

/// The least value of a problem, or bounds on it if the budget ends first. The witness has been verified, and
/// so has the certificate. Unless time runs out or a checkpoint is resumed, the result depends on the seed
/// alone.
solution solve(const problem& asked, const solve_options& options = {});

/// A set, as a start for solve().
std::vector<std::int32_t> witness_of(const word_set& set);

/// optimize_and_name_start() for the shortest path. Given a time limit and at most 2^13 words, the solver
/// then goes on from that set, and finds far shorter paths than moves do. If it cannot run, on_note is told
/// why.
started_set shortest_path_with_solver(shape s, solve_options options,
                                      const std::function<void(const std::string&)>& on_note = nullptr);

}  // namespace uhs
