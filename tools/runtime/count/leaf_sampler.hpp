#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "../system/machine.hpp"
#include "population.hpp"
#include "run_summary.hpp"

namespace uhs::detail {

/// Estimates the leaves of one search tree, from independent populations on all threads.
class leaf_sampler {
 public:
  static constexpr std::size_t usual_runs = 32;

  leaf_sampler(const cut_graph& graph, search_for goal, std::uint64_t seed)
      : graph_(graph), goal_(goal), seed_(scramble(seed) + static_cast<std::uint64_t>(goal)) {
    fit_exponent();
  }

  /// The result depends on the seed alone. Where every run dies out in dead ends, wider ones have a second
  /// try.
  run_summary with_width(std::size_t width) {
    const run_summary first = summary_of(runs_of(width, usual_runs, never));
    if (first.mean > 0) return first;
    run_summary second = summary_of(runs_of(4 * width, usual_runs, never));
    second.interval.is_reliable = false;
    return second;
  }

  /// Narrow populations set the pace, and then the widest that time and memory allow fill the rest of it.
  run_summary within(double seconds) {
    const stopwatch clock;
    const std::size_t widest = widest_with_room();
    std::size_t width = std::min<std::size_t>(8, widest);
    std::vector<long double> runs = runs_of(width, fewest_runs, never);
    for (double spent = clock.seconds();;) {
      const double pace = spent / static_cast<double>(width * runs.size());
      const double left = seconds - clock.seconds();
      const double affordable = 0.8 * left / pace / usual_runs;
      if (affordable * usual_runs < static_cast<double>(width * runs.size())) return summary_of(runs);
      // The pace changes with the width, so it is measured again unless that would take much of the time.
      const bool is_last = width == widest || affordable < 64 * static_cast<double>(width);
      width = static_cast<std::size_t>(std::clamp(is_last ? affordable : 4 * static_cast<double>(width), 1.0,
                                                  static_cast<double>(widest)));
      std::vector<long double> wider =
          runs_of(width, is_last ? most_runs : usual_runs, [&] { return clock.seconds() >= seconds; });
      if (wider.size() < fewest_runs) return summary_of(runs);
      if (is_last) return summary_of(wider);
      runs = std::move(wider);
      spent = left - (seconds - clock.seconds());
    }
  }

  /// One run, on the calling thread.
  population_count once(std::size_t width) {
    return make_population(graph_, goal_, width)->run(exponent_, next_random(), never).value();
  }

 private:
  static constexpr std::size_t fewest_runs = 8;
  static constexpr std::size_t most_runs = 1 << 16;
  static bool never() { return false; }

  /// The guess would be right at the root if the ways to place the cuts, to this power, were the leaves. A
  /// little less gives the least variance for sets, and a little more for roots.
  void fit_exponent() {
    const std::unique_ptr<population> pilot = make_population(graph_, goal_, 16);
    long double leaves = 0;
    for (int run = 0; run < 4; ++run)
      leaves += pilot->run(exponent_, next_random(), never).value().leaves / 4;
    const double share = goal_ == search_for::roots ? 1.1 : 0.9;
    if (leaves > 1) exponent_ = share * static_cast<double>(std::log(leaves)) / pilot->log_ways_at_root();
  }

  std::size_t widest_with_room() const {
    const std::uint64_t room = std::min<std::uint64_t>(available_memory() / 2 / thread_count(), 1 << 30);
    return std::clamp<std::uint64_t>(room / bytes_per_particle(graph_.shape), 1, 1 << 16);
  }

  random_stream next_random() { return random_stream(scramble(seed_) + started_++); }

  /// The runs up to the first that was stopped. To keep later ones would favour those that end soon.
  std::vector<long double> runs_of(std::size_t width, std::size_t count,
                                   const std::function<bool()>& is_stopped) {
    const std::uint64_t bytes = (width + 1) * bytes_per_particle(graph_.shape);
    require_memory(bytes, graph_.shape);
    std::vector<std::optional<population_count>> counts(count);
    std::atomic<std::size_t> next = 0;
    run_tasks(std::clamp<std::uint64_t>(available_memory() / 2 / bytes, 1, thread_count()), [&](std::size_t) {
      const std::unique_ptr<population> own = make_population(graph_, goal_, width);
      for (std::size_t i = next++; i < count && !is_stopped(); i = next++)
        counts[i] = own->run(exponent_, random_stream(scramble(seed_) + started_ + i), is_stopped);
    });
    started_ += count;
    std::vector<long double> leaves;
    for (std::size_t i = 0; i < count && counts[i]; ++i) leaves.push_back(counts[i].value().leaves);
    return leaves;
  }

  const cut_graph& graph_;
  search_for goal_;
  std::uint64_t seed_;
  std::uint64_t started_ = 0;
  double exponent_ = goal_ == search_for::roots ? 0.15 : 0.25;
};

}  // namespace uhs::detail
