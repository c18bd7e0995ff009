#pragma once

#include <vector>

#include <uhs/runtime/solver/bound_search.hpp>
#include <uhs/runtime/solver/solution.hpp>
#include <uhs/runtime/solver/trimmer.hpp>

/// Needs CaDiCaL: link uhs::solver.
namespace uhs {

namespace detail {

/// Refuses a problem if even the least value worth trying has too many clauses, or they cannot fit in memory.
inline void require_encodable(const problem& asked) {
  const std::int64_t likely_path = std::int64_t{asked.w} * asked.w / 2;
  const formula clauses(asked, asked.kind == problem_kind::path ? likely_path : counting_bound(asked));
  if (!is_within_limit(clauses))
    throw limit_error("the problem has more clauses than the limit of 2^25 for solving");
  constexpr std::uint64_t bytes_per_clause = 250;  // In both solvers, with their variables.
  require_memory(bytes_per_clause * static_cast<std::uint64_t>(clauses.clauses()), asked.counted());
}

inline std::vector<std::int32_t> certificate_of(const solution& found, std::string_view proof) {
  const auto& [asked, lower, upper] = found.bounds;
  std::vector<std::int32_t> numbers{certificate_version, static_cast<std::int32_t>(asked.kind)};
  for (const std::uint64_t value :
       std::array<std::uint64_t, 6>{asked.sigma, asked.w, asked.length, lower, upper, found.witness.size()})
    numbers.push_back(static_cast<std::int32_t>(value));
  numbers.insert(numbers.end(), found.witness.begin(), found.witness.end());
  if (lower > 0) {
    const std::vector<std::int32_t> steps =
        proof_trimmer::steps_for(formula(asked, static_cast<std::int64_t>(lower) - 1), proof);
    numbers.insert(numbers.end(), steps.begin(), steps.end());
  }
  numbers.push_back(certificate_checksum(numbers));
  if (!check_certificate(numbers).holds()) throw std::logic_error("the certificate failed its check");
  return numbers;
}

}  // namespace detail

/// The least value of a problem, or bounds on it if the budget ends first. The witness has been verified, and
/// so has the certificate. Unless time runs out, the result depends on the seed alone.
inline solution solve(const problem& asked, const solve_options& options = {}) {
  const detail::search_clock clock(options.budget);
  detail::require_encodable(validated(asked));
  if (!options.start.empty() && !value_of(asked, options.start))
    throw input_error("the start is no solution of the problem");
  detail::bound_search search(
      asked, options.start.empty() ? detail::first_witness(asked, options.budget, clock) : options.start,
      options.with_certificate, clock);
  const auto bounds = [&] {
    return bounded_optimum{asked, static_cast<std::uint64_t>(search.lower()),
                           static_cast<std::uint64_t>(search.upper())};
  };
  do {
    if (options.report) options.report(bounds());
  } while (search.run_round());
  solution found{bounds(), search.witness(), {}};
  if (options.with_certificate) found.certificate = detail::certificate_of(found, search.proof());
  return found;
}

}  // namespace uhs
