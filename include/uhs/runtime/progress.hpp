#pragma once

#include <chrono>
#include <cstdio>
#include <string>

#include <fmt/format.h>
#include <unistd.h>

namespace uhs::detail {

class stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

inline std::string spell_duration(double seconds) {
  if (seconds < 120) return fmt::format("{:.3g} s", seconds);
  if (seconds < 7200) return fmt::format("{:.0f} min", seconds / 60);
  if (seconds < 172800) return fmt::format("{:.1f} hours", seconds / 3600);
  if (seconds < 6e7) return fmt::format("{:.0f} days", seconds / 86400);
  return fmt::format("{:.3g} years", seconds / 31557600);
}

/// A line on standard error, if that is a terminal, with the share done and the time left.
class progress_line {
 public:
  progress_line() = default;
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line() {
    if (shown_) std::fputs("\r\033[K", stderr);
  }

  /// `share` runs from 0 to 1, and need not start at 0. Calls must not overlap.
  void update(double share) {
    if (!on_terminal_) return;
    if (first_share_ < 0) first_share_ = share;
    const double now = clock_.seconds();
    if (now < next_time_ || share <= first_share_) return;
    next_time_ = now + 0.25;
    shown_ = true;
    fmt::print(stderr, "\r\033[K{:.1f}% done, about {} left", 100 * share,
               spell_duration(now * (1 - share) / (share - first_share_)));
  }

 private:
  bool on_terminal_ = ::isatty(STDERR_FILENO) != 0;
  bool shown_ = false;
  stopwatch clock_;
  double next_time_ = 0;
  double first_share_ = -1;
};

}  // namespace uhs::detail
