#pragma once

#include <algorithm>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include <tools/runtime/sample/trial_texts.hpp>
#include <uhs/runtime/selection.hpp>

/// A gap is the distance from one selected position to the next.
namespace uhs {

/// How often each gap occurs.
using gap_counts = std::map<std::uint64_t, std::uint64_t>;

/// Counts the gaps of stretches whose selections come in parts, in order.
class gap_counter {
 public:
  /// The offsets ascend, and count from `start`.
  [[UHS_HOT]] void add(std::uint64_t start, std::span<const std::uint32_t> offsets) {
    if (offsets.empty()) return;
    if (last_) count(start + offsets.front() - *last_);
    for (std::size_t i = 1; i < offsets.size(); ++i) count(offsets[i] - offsets[i - 1]);
    last_ = start + offsets.back();
  }
  /// No gap runs from one stretch to the next.
  void end_stretch() { last_.reset(); }

  gap_counts counts() const {
    gap_counts all = long_;
    for (std::size_t gap = 0; gap < short_.size(); ++gap) {
      if (short_[gap] > 0) all[gap] = short_[gap];
    }
    return all;
  }

 private:
  void count(std::uint64_t gap) { ++(gap < short_.size() ? short_[gap] : long_[gap]); }

  /// A set without a window can leave gaps of any length, so only the usual ones have a table.
  std::vector<std::uint64_t> short_ = std::vector<std::uint64_t>(1024);
  gap_counts long_;
  std::optional<std::uint64_t> last_;
};

/// The gaps that start at so many positions of a random string.
struct gap_census {
  gap_counts counts;
  std::uint64_t positions = 0;
};

namespace detail {

/// Adds the gaps that start at the trial's positions. Threads take turns at the census.
inline void add_gaps(const sampler& scheme, const trial_text& trial, gap_census& census, std::mutex& turn) {
  part_sampler selector;
  const std::span<const std::uint32_t> at =
      selector.select(scheme, {{}, 0, trial.text, 0, trial.last + scheme.shape().w, true});
  const auto first = std::ranges::lower_bound(at, trial.first);
  const auto past = std::ranges::lower_bound(at, trial.last);
  gap_counter counter;
  counter.add(0, {first, past == at.end() ? past : past + 1});
  const std::scoped_lock lock(turn);
  for (const auto& [gap, count] : counter.counts()) census.counts[gap] += count;
  census.positions += trial.positions();
}

}  // namespace detail

/// With one position for each context that decides a gap: w + k letters for a forward scheme, and otherwise
/// 3w + k - 2. Empty if those are too many, or if no context is long enough.
inline std::optional<gap_census> exact_gaps(const sampler& scheme,
                                            std::uint64_t most_contexts = max_exact_contexts) {
  const window_shape s = scheme.shape();
  const shape context = scheme.is_forward() ? s.forward_context() : shape{s.sigma, s.local_context().w + s.w};
  if (!scheme.is_local() || !scheme.has_windows() || !has_at_most(context, most_contexts))
    return std::nullopt;
  gap_census census;
  std::mutex turn;
  detail::for_each_context(
      s, context, [&](const detail::trial_text& trial) { detail::add_gaps(scheme, trial, census, turn); });
  return census;
}

/// In the strings of estimate_density(). Without a window, a gap that runs off its string is left out.
inline gap_census estimate_gaps(const sampler& scheme, std::uint64_t seed = 0,
                                std::size_t positions_in_each = usual_estimate_length) {
  gap_census census;
  std::mutex turn;
  detail::for_each_random_string(
      scheme.shape(), seed, positions_in_each,
      [&](const detail::trial_text& trial, std::size_t) { detail::add_gaps(scheme, trial, census, turn); });
  return census;
}

}  // namespace uhs
