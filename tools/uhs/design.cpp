#include <atomic>
#include <csignal>

#include <uhs/runtime/extend.hpp>
#include <uhs/runtime/optimize.hpp>

#include "report.hpp"
#include "set_files.hpp"

namespace uhs::cli {
namespace {

std::atomic<bool> interrupted = false;

/// From here on Ctrl-C ends the search with its best set so far.
search_budget interruptible_budget(const request& asked) {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int) { interrupted = true; });
  return {asked.time_limit, asked.seed, &interrupted};
}

loaded_set starting_set(const request& asked, string_length length) {
  // Above w^2/4 words the starting set may be enough as it is; extend() checks again if it is not.
  const auto peak_bytes = [length](shape s) {
    const std::uint64_t bytes = length < s.w ? 0 : extension_bytes(s, length);
    return length < s.w + s.w * s.w / 4 ? bytes : analysis_bytes(s);
  };
  if (!asked.from.empty())
    return load_set(asked, asked.from, {asked.given_alphabet(), asked.w, {}}, peak_bytes);
  const shape s = asked.chosen_shape();
  detail::words_to_hit(s, length);
  detail::require_memory(peak_bytes(s), s);
  return {large_mykkeltveit(s), asked.chosen_alphabet(), 0, {}};
}

void publish_design(const request& asked, const word_set& set, const alphabet& symbols, report summary,
                    detail::output_file& out) {
  summary.set("interrupted", interrupted.load());
  if (interrupted) summary.line("interrupted", "this is the best set so far");
  publish_set(asked, set, symbols, summary, out);
  if (!asked.json && !asked.writes_to_file()) fmt::print(stderr, "{}", summary.render(false));
}

}  // namespace

exit_status run_extend(const request& asked) {
  const string_length length{*asked.hit_length};
  detail::output_file out(asked.output);
  const loaded_set start = starting_set(asked, length);
  const word_set set = extend(start.words, length, interruptible_budget(asked));
  const path_length path = large_analyse(set).path.value();
  report summary(set.shape());
  summary.add("size", set.size());
  summary.add("lower_bound", necklace_count(set.shape()),
              fmt::format("{} (one word per necklace)", necklace_count(set.shape())));
  summary.add("remaining_path", path.value, fmt::format("{} words", path.value));
  summary.add("longest_string", letters_on(path, set.shape()).value,
              fmt::format("{} letters", letters_on(path, set.shape()).value));
  publish_design(asked, set, start.symbols, summary, out);
  return exit_status::holds;
}

exit_status run_optimize(const request& asked) {
  const shape s = asked.chosen_shape();
  detail::output_file out(asked.output);
  const measured_set found = optimize(s, asked.goal == "shortest" ? path_goal::shortest : path_goal::longest,
                                      interruptible_budget(asked));
  report summary(s);
  summary.add("size", found.words.size());
  summary.add("remaining_path", found.path.value, fmt::format("{} words", found.path.value));
  publish_design(asked, found.words, asked.chosen_alphabet(), summary, out);
  return exit_status::holds;
}

}  // namespace uhs::cli
