#pragma once

#include <uhs/runtime/solver/solution.hpp>

namespace uhs::cli {

/// Whether CaDiCaL was found at build time.
bool has_solver();

/// solve(), showing the bounds as they close. Without the solver, throws limit_error.
solution solve_with_progress(const problem& asked, const solve_options& options);

}  // namespace uhs::cli
