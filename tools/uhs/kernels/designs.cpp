#include "designs.hpp"

#include <uhs/runtime/extend.hpp>
#ifdef UHS_WITH_CADICAL
#include <uhs/runtime/solve.hpp>
#endif

#include "search_progress.hpp"

namespace uhs::cli {

#ifdef UHS_WITH_CADICAL

solution solve_with_progress(const problem& asked, const solve_options& options) {
  progress_line progress;
  show_time_limit(progress, options.budget);
  solve_options showing = options;
  showing.may_fork = true;
  showing.report = [&](const bounded_optimum& now) {
    progress.relabel(now.lower == now.upper ? fmt::format("the optimum is {}", now.upper)
                                            : fmt::format("between {} and {}", now.lower, now.upper));
  };
  return solve(asked, showing);
}

#else

solution solve_with_progress(const problem&, const solve_options&) {
  throw limit_error(
      "this uhs was built without CaDiCaL; install it (Debian: libcadical-dev) and build again");
}

#endif

std::vector<std::int32_t> plain_start(const problem& asked) {
  std::vector<std::int32_t> codes;
  large_mykkeltveit(asked.counted()).for_each([&](word_code x) {
    codes.push_back(static_cast<std::int32_t>(x));
  });
  return codes;
}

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

started_set extend_set(const word_set& start, string_length length, bool on_both_strands,
                       const search_budget& budget) {
  progress_line progress;
  show_time_limit(progress, budget);
  detail::search_clock clock(budget);
  return on_both_strands ? detail::extend_both_strands_within(start, given_start, length, clock)
                         : detail::extend_within(start, given_start, std::nullopt, length, clock);
}

started_set design_set(shape s, string_length length, bool on_both_strands, const search_budget& budget) {
  require_memory(bytes_to_extend(s, length), s);
  progress_line progress;
  show_time_limit(progress, budget);
  return (on_both_strands ? small_hitting_set_on_both_strands : small_hitting_set)(s, length, budget);
}

certificate_verdict verdict_on(std::span<const std::int32_t> certificate) {
  return check_certificate(certificate);
}

}  // namespace uhs::cli
