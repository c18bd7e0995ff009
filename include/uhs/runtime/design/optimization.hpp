#pragma once

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include <uhs/runtime/design/path_optimizer.hpp>
#include <uhs/runtime/large/named_sets.hpp>
#include <uhs/runtime/large/paths.hpp>

namespace uhs {

inline constexpr std::uint64_t max_optimize_words = std::uint64_t{1} << 26;

namespace detail {

inline measured_set with_its_path(word_set set) { return {large_analyse(set).path.value(), std::move(set)}; }

/// The better of the Mykkeltveit set and Champarnaud's. Sets `pass_seconds` to the time of one verification.
inline measured_set named_start(shape s, path_goal goal, double& pass_seconds) {
  const auto timed = [&](word_set set) {
    const stopwatch clock;
    measured_set result = with_its_path(std::move(set));
    pass_seconds = clock.seconds();
    return result;
  };
  // At every shape from here to the limit Champarnaud's path is the longer, so one set is enough to measure.
  if (!has_at_most(s, 1 << 20))
    return timed(goal == path_goal::shortest ? large_mykkeltveit(s) : large_champarnaud(s));
  measured_set first = timed(large_mykkeltveit(s));
  measured_set second = timed(large_champarnaud(s));
  const bool is_better = goal == path_goal::shortest ? second.path < first.path : first.path < second.path;
  return is_better ? std::move(second) : std::move(first);
}

inline measured_set optimize_within(shape s, path_goal goal, search_clock& clock) {
  if (word_count(s) > max_optimize_words)
    throw limit_error(describe(s) + " has more words than the limit of 2^26 for optimize");
  const std::uint64_t bytes_per_chain = 32 * word_count(s);
  const unsigned least_chains = clock.is_timed() ? 1 : 2;
  require_memory(16 * word_count(s) + least_chains * bytes_per_chain, s);
  const unsigned chains = clock.is_timed() ? chains_with_room(bytes_per_chain) : least_chains;
  double pass_seconds = 0;
  measured_set start = named_start(s, goal, pass_seconds);
  clock.set_aside_for_set(necklace_count(s), pass_seconds);
  std::optional<cut_graph> graph;
  try {
    graph.emplace(s, clock.watch());
  } catch (const out_of_time&) {
    return start;
  }
  const auto ends = run_chains(chains, [&](std::size_t chain) {
    return path_optimizer(*graph, goal, clock, chain)
        .run(start.words, static_cast<unsigned>(start.path.value));
  });
  const scored_cuts& best = *std::ranges::min_element(
      ends, {}, [&](const scored_cuts& end) { return goal == path_goal::shortest ? end.path : ~end.path; });
  if (best.cut.size() == 0) return start;
  measured_set result = with_its_path(graph->set_of(best.cut));
  if (result.path != best.path || result.words.size() != necklace_count(s))
    throw std::logic_error("the optimized set failed its verification");
  return result;
}

}  // namespace detail

}  // namespace uhs
