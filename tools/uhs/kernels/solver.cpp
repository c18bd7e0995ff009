#include "solver.hpp"

#ifdef UHS_WITH_CADICAL
#include <uhs/runtime/solve.hpp>
#endif

namespace uhs::cli {

#ifdef UHS_WITH_CADICAL

bool has_solver() { return true; }

solution solve_with_progress(const problem& asked, const solve_options& options) {
  progress_line progress;
  solve_options showing = options;
  showing.report = [&](const bounded_optimum& now) {
    progress.relabel(now.lower == now.upper ? fmt::format("the optimum is {}", now.upper)
                                            : fmt::format("between {} and {}", now.lower, now.upper));
  };
  return solve(asked, showing);
}

#else

bool has_solver() { return false; }

solution solve_with_progress(const problem&, const solve_options&) {
  throw limit_error(
      "this uhs was built without CaDiCaL; install it (Debian: libcadical-dev) and build again");
}

#endif

}  // namespace uhs::cli
