#pragma once

#include <array>
#include <optional>
#include <vector>

#include <tools/runtime/solve/bound_search.hpp>
#include <tools/runtime/solve/solution.hpp>
#include <uhs/runtime/extend.hpp>
#include <uhs/runtime/optimize.hpp>

/// Needs CaDiCaL: link uhs::solver. The solvers run in threads of their own, which end with the call.
namespace uhs {

namespace detail {

/// Whether the least value worth trying is within the limit on clauses.
inline bool is_encodable(const problem& asked) {
  const std::int64_t likely_path = std::int64_t{asked.w} * asked.w / 2;
  return is_within_limit(
      formula(asked, asked.kind == problem_kind::path ? likely_path : least_marks(asked.counted(), asked.w)));
}

/// The witness to start from, unless one is to be searched for. Refuses a problem with too many clauses,
/// unless it needs none: a witness at hand may meet the bound from counting, as a minimum decycling set does
/// for a long enough L.
inline std::vector<std::int32_t> witness_at_hand(const problem& asked, const solve_options& options) {
  if (!options.start.empty() && !value_of(asked, options.start))
    throw input_error("the start is no solution of the problem");
  if (is_encodable(asked)) return options.start;
  const auto least = static_cast<std::uint64_t>(counting_bound(asked));
  if (value_of(asked, options.start) == least) return options.start;
  if (asked.kind == problem_kind::size) {
    std::vector<std::int32_t> quick = quick_set_witness(asked);
    if (quick.size() == least) return quick;
  }
  throw limit_error("the problem has more clauses than the limit of 2^25 for solving");
}

inline std::vector<std::int32_t> certificate_of(const solution& found,
                                                const std::vector<std::int32_t>& steps) {
  const auto& [asked, lower, upper] = found.bounds;
  std::vector<std::int32_t> numbers{certificate_version, static_cast<std::int32_t>(asked.kind)};
  for (const std::uint64_t value :
       std::array<std::uint64_t, 6>{asked.sigma, asked.w, asked.length, lower, upper, found.witness.size()})
    numbers.push_back(static_cast<std::int32_t>(value));
  numbers.insert(numbers.end(), found.witness.begin(), found.witness.end());
  numbers.insert(numbers.end(), steps.begin(), steps.end());
  numbers.push_back(certificate_checksum(numbers));
  if (!check_certificate(numbers).holds()) throw std::logic_error("the certificate failed its check");
  return numbers;
}

}  // namespace detail

/// The least value of a problem, or bounds on it if the budget ends first. The witness has been verified, and
/// so has the certificate. Unless time runs out or a checkpoint is resumed, the result depends on the seed
/// alone.
inline solution solve(const problem& asked, const solve_options& options = {}) {
  detail::search_clock clock(options.budget);
  std::vector<std::int32_t> start = detail::witness_at_hand(validated(asked), options);
  std::optional<detail::solver_checkpoint> saved;
  if (!options.checkpoint.empty()) saved.emplace(options.checkpoint, asked);
  if (start.empty())
    start = saved && saved->is_settled() ? saved->witness() : detail::first_witness(asked, clock);
  detail::bound_search search(asked, std::move(start), options.with_certificate, saved ? &*saved : nullptr,
                              options.may_fork ? detail::helper_kind::process : detail::helper_kind::thread,
                              clock);
  const auto bounds = [&] {
    return bounded_optimum{asked, static_cast<std::uint64_t>(search.lower()),
                           static_cast<std::uint64_t>(search.upper())};
  };
  do {
    if (options.report) options.report(bounds());
  } while (search.run_round());
  solution found{bounds(), search.witness(), {}};
  if (options.with_certificate) found.certificate = detail::certificate_of(found, search.take_steps());
  return found;
}

}  // namespace uhs
