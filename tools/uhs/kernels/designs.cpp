#include "designs.hpp"

#include <uhs/runtime/extend.hpp>
#include <uhs/runtime/optimize.hpp>
#ifdef UHS_WITH_CADICAL
#include <uhs/runtime/solve.hpp>
#endif

#include "../process/messages.hpp"

namespace uhs::cli {
namespace {

void show_time_limit(progress_line& progress, const search_budget& budget) {
  if (budget.seconds) progress.ends_within(*budget.seconds);
}

}  // namespace

#ifdef UHS_WITH_CADICAL

constexpr bool has_solver = true;

solution solve_with_progress(const problem& asked, const solve_options& options) {
  progress_line progress;
  show_time_limit(progress, options.budget);
  solve_options showing = options;
  showing.report = [&](const bounded_optimum& now) {
    progress.relabel(now.lower == now.upper ? fmt::format("the optimum is {}", now.upper)
                                            : fmt::format("between {} and {}", now.lower, now.upper));
  };
  return solve(asked, showing);
}

#else

constexpr bool has_solver = false;

solution solve_with_progress(const problem&, const solve_options&) {
  throw limit_error(
      "this uhs was built without CaDiCaL; install it (Debian: libcadical-dev) and build again");
}

#endif

/// extend() asks again once the start has been made and measured, so the tables of those are counted here.
std::uint64_t bytes_to_extend(shape s, string_length length) {
  if (length < s.w) return 0;
  const std::uint64_t to_extend = extension_bytes(s, length) + 2 * table_bytes(s);
  if (length < s.w + s.w * s.w / 4) return to_extend;
  // Above w^2/4 words the starting set may be enough as it is. A refusal names both amounts.
  const std::uint64_t to_measure = analysis_bytes(s) + 2 * table_bytes(s);
  try {
    require_memory(to_measure, s);
  } catch (const limit_error& least) {
    try {
      require_memory(to_extend, s);
    } catch (const limit_error& most) {
      throw limit_error(
          fmt::format("{}. If the start is minimum and meets L, {}", most.what(), least.what()));
    }
  }
  return to_measure;
}

measured_set extend_set(const word_set& start, string_length length, bool on_both_strands,
                        const search_budget& budget) {
  progress_line progress;
  show_time_limit(progress, budget);
  return (on_both_strands ? extend_on_both_strands : extend_and_measure)(start, length, budget);
}

/// Given time, the solver finds far shorter paths on a small graph than moves do. It starts from their best.
measured_set optimize_set(shape s, path_goal goal, const search_budget& budget) {
  progress_line progress;
  show_time_limit(progress, budget);
  if (goal == path_goal::longest || !budget.seconds || !has_solver || !has_at_most(s, 1 << 13))
    return optimize(s, goal, budget);
  const detail::search_clock clock(budget);
  measured_set moved = optimize(s, goal, clock.share(0.1));
  solve_options options{clock.share(1)};
  moved.words.for_each([&](word_code x) { options.start.push_back(static_cast<std::int32_t>(x)); });
  try {
    const solution found = solve_with_progress(least_path_problem(s), options);
    return {{found.bounds.upper}, witness_set(found.bounds.asked, found.witness).value()};
  } catch (const limit_error& error) {
    say(fmt::format("note: going on without the solver: {}", error.what()));
  } catch (const std::bad_alloc&) {
    say("note: going on without the solver, which ran out of memory");
  }
  measured_set later = optimize(s, goal, clock.share(1));
  return later.path < moved.path ? std::move(later) : std::move(moved);
}

certificate_verdict verdict_on(std::span<const std::int32_t> certificate) {
  return check_certificate(certificate);
}

}  // namespace uhs::cli
