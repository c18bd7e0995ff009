#pragma once

#include <functional>
#include <string>
#include <vector>

#include <uhs/certificates/certificate.hpp>
#include "../design/terms.hpp"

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

}  // namespace uhs
