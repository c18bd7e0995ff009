#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

namespace uhs::cli {

/// "3.5 hours", in the unit that suits.
inline std::string spell_duration(double seconds) {
  if (seconds < 120) return fmt::format("{:.3g} s", seconds);
  if (seconds < 7200) return fmt::format("{:.0f} min", seconds / 60);
  if (seconds < 172800) return fmt::format("{:.1f} hours", seconds / 3600);
  if (seconds < 6e7) return fmt::format("{:.0f} days", seconds / 86400);
  return fmt::format("{:.3g} years", seconds / 31557600);
}

/// The time left, from the pace so far. A few huge parts can outweigh all that have finished, so there is a
/// forecast only after a fair share of the work, at a pace that has held.
class forecast {
 public:
  void record(double seconds, double share) {
    last_ = {seconds, share};
    if (marks_.empty() || seconds > 1.02 * marks_.back().seconds + 0.02) marks_.push_back(last_);
  }

  std::optional<double> seconds_left(double now) const {
    if (marks_.empty()) return std::nullopt;
    const mark first = marks_.front();
    const double done = last_.share - first.share;
    if (done < least_share * (1 - first.share) || done <= 0) return std::nullopt;
    const double halfway = (first.seconds + now) / 2;
    const auto later = std::ranges::find_if(marks_, [&](mark m) { return m.seconds >= halfway; });
    const double early = (later == marks_.end() ? last_.share : later->share) - first.share;
    if (std::abs(early / done - 0.5) > 0.1) return std::nullopt;
    return (now - first.seconds) * (1 - last_.share) / done;
  }

 private:
  struct mark {
    double seconds = 0;
    double share = 0;
  };
  static constexpr double least_share = 0.02;

  std::vector<mark> marks_;
  mark last_;
};

}  // namespace uhs::cli
