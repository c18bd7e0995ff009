#pragma once

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include <fmt/format.h>

#include "forecast.hpp"
#include "stopwatch.hpp"

namespace uhs::detail {

/// The one line of progress on standard error. A thread of its own draws it, so it shows even while the work
/// reports nothing.
class status_display {
 public:
  struct stage {
    std::string label;
    stopwatch clock;
    std::optional<double> share;
    forecast future;
    /// On its clock.
    std::optional<double> deadline;
  };

  static status_display& instance() {
    static status_display display;
    return display;
  }

  void enter(stage& added) {
    const std::scoped_lock lock(mutex_);
    if (stages_.empty()) {
      quiet_until_ = clock_.seconds() + first_delay;
      painter_ = std::thread([this, run = ++run_] { keep_drawing(run); });
    }
    stages_.push_back(&added);
  }

  void leave(stage& ended) {
    std::unique_lock lock(mutex_);
    std::erase(stages_, &ended);
    if (!stages_.empty()) return;
    erase_line();
    ++run_;
    std::thread painter = std::move(painter_);
    lock.unlock();
    wake_.notify_all();
    painter.join();
  }

  template <class Change>
  void change(Change&& apply) {
    const std::scoped_lock lock(mutex_);
    apply();
  }

  void start_pause(bool for_terminal) {
    const std::scoped_lock lock(mutex_);
    if (for_terminal) erase_line();
    hide_from_ = clock_.seconds() + (for_terminal ? 0 : 0.5);
  }
  void end_pause(bool for_terminal) {
    const std::scoped_lock lock(mutex_);
    if (for_terminal) quiet_until_ = clock_.seconds() + first_delay;
    hide_from_.reset();
  }

 private:
  static constexpr double first_delay = 0.75;

  void keep_drawing(unsigned run) {
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, std::chrono::milliseconds(250), [&] { return run_ != run; })) {
      const double now = clock_.seconds();
      if (now < quiet_until_ || (hide_from_ && now >= *hide_from_)) continue;
      try {
        std::fputs(("\r\033[K" + text()).c_str(), stderr);
        shown_ = true;
      } catch (const std::bad_alloc&) {  // The work will run into this too, and report it.
        return;
      }
    }
  }

  std::string text() {
    std::string line = duration_text(std::floor(stages_.front()->clock.seconds()));
    for (stage* const at : stages_) {
      if (!at->label.empty()) line += ", " + at->label;
      if (at->share) line += fmt::format(", {:.1f}% done", 100 * *at->share);
    }
    // An inner stage's time left would not be the job's.
    const auto outer = std::ranges::find_if(stages_, [](stage* at) { return at->share || at->deadline; });
    return outer == stages_.end() ? line : line + time_left(**outer);
  }

  static std::string time_left(const stage& at) {
    const double now = at.clock.seconds();
    const std::optional<double> left = at.deadline ? *at.deadline - now : at.future.seconds_left(now);
    if (!left || *left <= 0) return {};
    return fmt::format(", {} {} left", at.deadline ? "at most" : "about", duration_text(std::ceil(*left)));
  }

  void erase_line() {
    if (shown_) std::fputs("\r\033[K", stderr);
    shown_ = false;
  }

  std::mutex mutex_;
  std::condition_variable wake_;
  std::thread painter_;
  std::vector<stage*> stages_;
  stopwatch clock_;
  double quiet_until_ = 0;
  std::optional<double> hide_from_;
  unsigned run_ = 0;
  bool shown_ = false;
};

}  // namespace uhs::detail
