#pragma once

#include <uhs/runtime/design/optimization.hpp>

namespace uhs {

/// A minimum decycling set with a short or long remaining path: never worse than the Mykkeltveit set or
/// Champarnaud's, and not known to be the best. The result has been verified.
inline measured_set optimize(shape s, path_goal goal, const search_budget& budget = {}) {
  detail::search_clock clock(budget);
  return detail::optimize_within(s, goal, clock);
}

}  // namespace uhs
