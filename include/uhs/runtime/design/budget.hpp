#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

#include <uhs/core/integers.hpp>
#include <uhs/mds/cut_graph.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/resources.hpp>

namespace uhs {

struct search_budget {
  /// Without a limit a search does a fixed amount of work, and its result depends on the seed alone.
  std::optional<double> seconds;
  std::uint64_t seed = 0;
  /// When this turns true, the search ends with its best so far. A signal handler may set it.
  const std::atomic<bool>* interrupted = nullptr;
};

namespace detail {

/// Ends a pass that would outlast its search's budget.
struct out_of_time : std::exception {};

class search_clock {
 public:
  explicit search_clock(const search_budget& budget) : budget_(budget) {}

  bool is_timed() const { return budget_.seconds.has_value(); }
  bool expired() const {
    return (budget_.interrupted != nullptr && *budget_.interrupted) ||
           (is_timed() && clock_.seconds() >= *budget_.seconds);
  }
  /// From 0 to 1: by the clock if there is a limit, otherwise by the steps done.
  double progress(std::uint64_t step, std::uint64_t steps) const {
    if (expired()) return 1;
    return is_timed() ? clock_.seconds() / *budget_.seconds
                      : static_cast<double>(step) / static_cast<double>(steps);
  }
  /// Throws out_of_time once the search has had a moment to wind up. This clock must outlive it.
  watchdog watch() const {
    return {[](const void* clock) {
              if (static_cast<const search_clock*>(clock)->is_overdue()) throw out_of_time();
            },
            this};
  }
  random_stream random(std::uint64_t chain) const { return random_stream(scramble(budget_.seed) + chain); }

 private:
  bool is_overdue() const {
    if (!expired()) return false;
    double unset = 0;
    const double now = clock_.seconds();
    noticed_at_.compare_exchange_strong(unset, now);
    return now > noticed_at_ + grace_seconds;
  }

  static constexpr double grace_seconds = 0.15;
  search_budget budget_;
  stopwatch clock_;
  mutable std::atomic<double> noticed_at_ = 0;
};

/// The results of chain(0) .. chain(count - 1), run side by side.
template <class Chain>
auto run_chains(unsigned count, Chain&& chain) {
  std::vector<decltype(chain(std::size_t{}))> results(count);
  run_tasks(count, [&](std::size_t i) { results[i] = chain(i); });
  return results;
}

}  // namespace detail
}  // namespace uhs
