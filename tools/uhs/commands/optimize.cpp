#include <uhs/runtime/optimize.hpp>

#include "../kernels/solver.hpp"
#include "designs.hpp"

namespace uhs::cli {
namespace {

struct optimize_options {
  shape_options words;
  std::string goal;
  design_options design;
  common_options common;

  void declare(option_list& list) {
    words.declare(list).required();
    list.choice("--goal", goal, "Which end to search for", {"shortest", "longest"}).required();
    design.declare(list);
    common.declare(list);
  }
};

/// Given time, the solver finds far shorter paths on a small graph than moves do. It starts from their best.
measured_set search(shape s, path_goal goal, const search_budget& budget) {
  if (goal == path_goal::longest || !budget.seconds || !has_solver() || !has_at_most(s, 1 << 13))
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

exit_status run(const optimize_options& asked) {
  const shape s = asked.words.chosen_shape();
  output_file out = asked.common.open_output();
  const search_budget budget = asked.design.budget_for_set(asked.common, s, out);
  const measured_set found =
      search(s, asked.goal == "shortest" ? path_goal::shortest : path_goal::longest, budget);
  report summary(s);
  summary.add("size", found.words.size());
  summary.add("remaining_path", found.path.value, fmt::format("{} words", found.path.value));
  asked.design.publish(asked.common, budget, found.words, asked.words.chosen_alphabet(), summary, out);
  return exit_status::holds;
}

}  // namespace

void add_optimize(parser& commands) {
  commands.add<optimize_options>(
      {"optimize", "Write a minimum decycling set with a short or long remaining path",
       "-w 12 --goal shortest --time-limit 10 -o set.txt"},
      run);
}

}  // namespace uhs::cli
