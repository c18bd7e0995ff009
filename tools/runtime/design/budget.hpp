#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <exception>
#include <limits>
#include <optional>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/mds/cut_graph.hpp>
#include <uhs/runtime/optimize.hpp>
#include <uhs/runtime/progress_line.hpp>
#include "../system/machine.hpp"

namespace uhs::detail {

/// Ends a pass that would outlast its search's budget.
struct out_of_time : std::exception {};

class search_clock {
 public:
  explicit search_clock(const search_budget& budget) : budget_(budget) {}

  /// Whether the search is to use all its time. Otherwise it does a fixed amount of work, if time allows.
  bool is_timed() const { return has_deadline() && !is_work_fixed_; }
  bool has_deadline() const { return budget_.seconds.has_value(); }
  /// For searching. It is negative once the deadline has passed, and infinite if there is none.
  double seconds_left() const {
    return has_deadline() ? *budget_.seconds - set_aside_ - clock_.seconds()
                          : std::numeric_limits<double>::infinity();
  }
  bool expired() const {
    return (budget_.interrupted != nullptr && *budget_.interrupted) || seconds_left() <= 0;
  }
  /// From 0 to 1: by the clock, or for fixed work by the steps done if they are ahead of it.
  double progress(std::uint64_t step, std::uint64_t steps) const {
    if (expired()) return 1;
    const double by_time = has_deadline() ? clock_.seconds() / (*budget_.seconds - set_aside_) : 0;
    return is_timed() ? by_time : std::max(by_time, static_cast<double>(step) / static_cast<double>(steps));
  }

  /// Brings the deadline forward, for the work that follows the search. It replaces what was set aside
  /// before.
  void set_aside(double seconds) { set_aside_ = seconds; }
  double seconds_set_aside() const { return set_aside_; }
  double seconds_per_word() const { return budget_.seconds_per_word; }
  /// For a search that gives a set of up to this size, on a graph whose verification takes `pass_seconds`.
  /// Besides that last pass, it may be in a few that cannot stop half-way, and has tables to free. Those use
  /// one thread, where a verification uses all.
  void set_aside_for_set(std::uint64_t size, double pass_seconds) {
    const double passes = 1 + 2.5 * std::min(thread_count(), 8U);
    set_aside(passes * pass_seconds + budget_.seconds_per_word * static_cast<double>(size));
  }

  /// For a stage of the search, with a share of the time that is left.
  search_budget share(double part) const {
    return {has_deadline() ? std::optional(part * seconds_left()) : std::nullopt, budget_.seed,
            budget_.interrupted};
  }
  /// The same for a stage that does a fixed amount of work.
  search_clock fixed_work(double part) const { return {share(part), true}; }

  /// Throws out_of_time once the search has had a moment to wind up. This clock must outlive it.
  watchdog watch() const {
    return {[](const void* clock) {
              if (static_cast<const search_clock*>(clock)->is_overdue()) throw out_of_time();
            },
            this};
  }
  random_stream random(std::uint64_t chain) const { return random_stream(scramble(budget_.seed) + chain); }

 private:
  search_clock(const search_budget& budget, bool is_work_fixed)
      : budget_(budget), is_work_fixed_(is_work_fixed) {}

  bool is_overdue() const {
    if (!expired()) return false;
    double unset = 0;
    const double now = clock_.seconds();
    noticed_at_.compare_exchange_strong(unset, now);
    return now > noticed_at_ + grace_seconds || seconds_left() < -grace_seconds;
  }

  static constexpr double grace_seconds = 0.15;
  search_budget budget_;
  bool is_work_fixed_ = false;
  double set_aside_ = 0;
  stopwatch clock_;
  mutable std::atomic<double> noticed_at_ = 0;
};

/// For a search that uses all its time: one chain for each thread, as far as there is memory to spare.
inline unsigned chains_with_room(std::uint64_t bytes_per_chain) {
  return static_cast<unsigned>(
      std::clamp<std::uint64_t>(available_memory() / 2 / bytes_per_chain, 1, thread_count()));
}

/// The results of chain(0) .. chain(count - 1), run side by side.
template <class Chain>
auto run_chains(unsigned count, Chain&& chain) {
  std::vector<decltype(chain(std::size_t{}))> results(count);
  run_tasks(count, [&](std::size_t i) { results[i] = chain(i); });
  return results;
}

}  // namespace uhs::detail
