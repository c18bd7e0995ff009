#pragma once

#include <cstdint>
#include <mutex>
#include <optional>

#include <uhs/runtime/progress_line.hpp>
#include "leaf_sampler.hpp"

namespace uhs::detail {

/// Shows the components found, and their share of an estimate of them all. Any thread may call it.
class survey_progress {
 public:
  survey_progress(const cut_graph& graph, bool wanted) : graph_(graph), found_({}, wanted) {}

  void show(std::uint64_t components) {
    if (!found_.is_shown()) return;
    const std::scoped_lock lock(mutex_);
    found_.relabel(fmt::format("{} components", components));
    // Past the estimate, nothing is known of what is left.
    if (static_cast<double>(components) >= expected_) share_.reset();
    if (share_) share_->update_evenly(static_cast<double>(components) / expected_);
  }

  /// The samples widen as the job goes on, so that they never take more than a small part of its time.
  void estimate_if_due() {
    if (!found_.is_shown()) return;
    std::unique_lock lock(mutex_);
    if (clock_.seconds() < due_seconds_ || width_ * bytes_per_particle(graph_.shape) > most_bytes) return;
    const std::size_t width = std::exchange(width_, 4 * width_);
    due_seconds_ = 8 * clock_.seconds();
    lock.unlock();
    const population_count roots = leaf_sampler(graph_, search_for::roots, width).once(width);
    lock.lock();
    expected_ = static_cast<double>(roots.leaves);
    share_.emplace();  // Shares of another total would upset the pace.
  }

 private:
  static constexpr std::uint64_t most_bytes = 64 << 20;

  const cut_graph& graph_;
  progress_line found_;
  std::optional<progress_line> share_;
  stopwatch clock_;
  double due_seconds_ = 2;
  std::size_t width_ = 200;
  double expected_ = 0;
  std::mutex mutex_;
};

}  // namespace uhs::detail
