#pragma once

#include <tools/runtime/design/terms.hpp>
#include <tools/runtime/system/progress.hpp>

namespace uhs::cli {

inline void show_time_limit(progress_line& progress, const search_budget& budget) {
  if (budget.seconds) progress.ends_within(*budget.seconds);
}

}  // namespace uhs::cli
