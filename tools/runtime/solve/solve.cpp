#include <uhs/runtime/solve.hpp>

#include <array>
#include <optional>
#include <stdexcept>

#include <fmt/format.h>

#include <uhs/runtime/progress_line.hpp>

#include "bound_search.hpp"

namespace uhs {
namespace detail {
namespace {

/// Whether the least value worth trying is within the limit on clauses.
bool is_encodable(const problem& asked) {
  const std::int64_t likely_path = std::int64_t{asked.w} * asked.w / 2;
  return is_within_limit(
      formula(asked, asked.kind == problem_kind::path ? likely_path : least_marks(asked.counted(), asked.w)));
}

/// The witness to start from, unless one is to be searched for. Refuses a problem with too many clauses,
/// unless it needs none: a witness at hand may meet the bound from counting, as a minimum decycling set does
/// for a long enough L.
std::vector<std::int32_t> witness_at_hand(const problem& asked, const solve_options& options) {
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

std::vector<std::int32_t> certificate_of(const solution& found, const std::vector<std::int32_t>& steps) {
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

}  // namespace
}  // namespace detail

solution solve(const problem& asked, const solve_options& options) {
  progress_line progress;
  progress.ends_within(options.budget.seconds);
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
    const bounded_optimum now = bounds();
    progress.relabel(now.lower == now.upper ? fmt::format("the optimum is {}", now.upper)
                                            : fmt::format("between {} and {}", now.lower, now.upper));
    if (options.report) options.report(now);
  } while (search.run_round());
  solution found{bounds(), search.witness(), {}};
  if (options.with_certificate) found.certificate = detail::certificate_of(found, search.take_steps());
  return found;
}

std::vector<std::int32_t> witness_of(const word_set& set) { return detail::as_witness(set); }

started_set shortest_path_with_solver(shape s, solve_options options,
                                      const std::function<void(const std::string&)>& on_note) {
  const auto move_within = [s](const search_budget& budget) {
    return optimize_and_name_start(s, path_goal::shortest, budget);
  };
  if (!options.budget.seconds || !has_at_most(s, 1 << 13)) return move_within(options.budget);
  progress_line progress;
  progress.ends_within(options.budget.seconds);
  const detail::search_clock clock(options.budget);
  started_set moved = move_within(clock.share(0.1));
  options.budget = clock.share(1);
  options.start = witness_of(moved.set.words);
  try {
    const solution found = solve(least_path_problem(s), options);
    return {{{found.bounds.upper}, witness_set(found.bounds.asked, found.witness).value()}, moved.start};
  } catch (const limit_error& error) {
    if (on_note) on_note(fmt::format("going on without the solver: {}", error.what()));
  } catch (const std::bad_alloc&) {
    if (on_note) on_note("going on without the solver, which ran out of memory");
  }
  started_set later = move_within(clock.share(1));
  return later.set.path < moved.set.path ? std::move(later) : std::move(moved);
}

}  // namespace uhs
