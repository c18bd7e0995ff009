#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

#include <uhs/core/integers.hpp>
#include <uhs/runtime/progress.hpp>
#include <uhs/runtime/threads.hpp>

namespace uhs {

struct search_budget {
  /// Without a limit a search does a fixed amount of work, and its result depends on the seed alone.
  std::optional<double> seconds;
  std::uint64_t seed = 0;
  /// When this turns true, the search ends with its best so far. A signal handler may set it.
  const std::atomic<bool>* interrupted = nullptr;
};

namespace detail {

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
  random_stream random(std::uint64_t chain) const { return random_stream(scramble(budget_.seed) + chain); }

 private:
  search_budget budget_;
  stopwatch clock_;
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
