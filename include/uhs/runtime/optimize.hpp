#pragma once

#include <algorithm>

#include <uhs/runtime/design/path_optimizer.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>

namespace uhs {

inline constexpr std::uint64_t max_optimize_words = std::uint64_t{1} << 26;

/// A minimum decycling set with a short or long remaining path: never worse than the Mykkeltveit set or
/// Champarnaud's, and not known to be the best. The result has been verified.
inline measured_set optimize(shape s, path_goal goal, const search_budget& budget = {}) {
  using namespace detail;
  if (word_count(s) > max_optimize_words)
    throw limit_error(describe(s) + " has more words than the limit of 2^26 for optimize");
  const search_clock clock(budget);
  const unsigned chains = clock.is_timed() ? thread_count() : 2;
  require_memory(word_count(s) * (16 + 32 * chains), s);
  const auto rank = [&](std::uint64_t path) { return goal == path_goal::shortest ? path : ~path; };
  const auto measure = [](word_set set) {
    return measured_set{large_analyse(set).path.value(), std::move(set)};
  };
  measured_set start = measure(large_mykkeltveit(s));
  if (measured_set other = measure(large_champarnaud(s)); rank(other.path.value) < rank(start.path.value))
    start = std::move(other);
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
  const scored_cuts& best =
      *std::ranges::min_element(ends, {}, [&](const scored_cuts& end) { return rank(end.path); });
  if (best.cut.size() == 0) return start;
  measured_set result = measure(graph->set_of(best.cut));
  if (result.path != best.path || result.words.size() != necklace_count(s))
    throw std::logic_error("the optimized set failed its verification");
  return result;
}

}  // namespace uhs
