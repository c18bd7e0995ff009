#pragma once

#include <uhs/runtime/design/budget.hpp>

#include "messages.hpp"
#include "process.hpp"
#include "report.hpp"

namespace uhs::cli {

/// What extend and optimize share.
struct design_options {
  std::optional<double> time_limit;
  std::string format = "words";

  void declare(option_list& list) {
    list.seconds("--time-limit", time_limit, "Search for this long; Ctrl-C writes the best so far");
    list.choice("--format", format, "How to write the set", {"words", "integers"});
  }

  /// From here on Ctrl-C ends the search with its best set so far.
  search_budget interruptible_budget(const common_options& common) const {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started_;
    const auto left = time_limit ? std::optional(std::max(*time_limit - spent.count(), 1e-3)) : std::nullopt;
    return {left, common.seed, &catch_interrupts()};
  }

  void publish(const common_options& common, const search_budget& budget, const word_set& set,
               const alphabet& symbols, report summary, output_file& out) const {
    const bool interrupted = *budget.interrupted;
    summary.set("interrupted", interrupted);
    if (interrupted) summary.line("interrupted", "this is the best set so far");
    publish_set(common, set, symbols, format == "integers", summary, out);
    if (!common.json && out.is_standard_output()) say_as_is(summary.render(false));
  }

 private:
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

}  // namespace uhs::cli
