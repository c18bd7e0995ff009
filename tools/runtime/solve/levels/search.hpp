#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <span>

#include "learner.hpp"

namespace uhs::detail::levels {

/// What a search asks of its user, and tells it.
struct search_hooks {
  /// For each variable, the value towards which it is decided.
  std::span<const int> aims;
  /// Of each nogood that is learned, and with `false` of each that is dropped again.
  std::function<void(std::span<const atom>, bool)> log;
  /// Called after each conflict.
  std::function<void()> pause;
  /// If there is one, it is called now and then with no decision made, to turn the search elsewhere.
  std::function<void()> refocus = {};
};

/// Conflict-driven learning, with the restarts of Glucose. If it is true, the bounds of `problem` are a
/// solution.
inline bool has_solution(constraints& problem, activity& order, const search_hooks& hooks) {
  learner lesson(problem, order);
  const auto go_back = [&](std::uint32_t depth) {
    problem.go_back(depth);
    order.go_back(depth);
  };
  // To refocus takes a pass over the thresholds, which must stay a small part of the work.
  const std::uint64_t conflicts_in_focus = std::max<std::uint64_t>(1000, order.thresholds() / 500);
  std::uint64_t next_focus = 0;
  double recent_glue = 0;
  double usual_glue = 0;
  for (std::uint64_t conflicts = 0, next_restart = 0, next_thinning = 2000, thinnings = 0;;) {
    if (!problem.propagate()) {
      if (!lesson.trace()) return false;
      hooks.log(lesson.nogood(), true);
      go_back(lesson.depth_to_go_back_to());
      problem.learn(lesson.nogood(), lesson.glue());
      order.fade();
      recent_glue += (lesson.glue() - recent_glue) / 33;
      usual_glue += (lesson.glue() - usual_glue) / std::min(static_cast<double>(++conflicts), 5000.0);
      hooks.pause();
    } else if (hooks.refocus && conflicts >= next_focus) {
      go_back(0);
      hooks.refocus();
      next_focus = conflicts + conflicts_in_focus;
    } else if (conflicts >= next_thinning) {
      go_back(0);
      problem.store().thin_out(problem.bounds(), [&](std::span<const atom> old) { hooks.log(old, false); });
      next_thinning =
          conflicts + static_cast<std::uint64_t>(300 * std::sqrt(static_cast<double>(++thinnings)));
    } else if (conflicts >= next_restart && recent_glue > 1.1 * usual_glue) {
      go_back(0);
      next_restart = conflicts + 5;
    } else if (const std::optional<atom> open = order.next(problem.bounds())) {
      problem.decide(threshold_of(*open) <= hooks.aims[variable_of(*open)] ? *open : negated(*open));
    } else {
      return true;
    }
  }
}

}  // namespace uhs::detail::levels
