#include <uhs/runtime/gaps.hpp>

#include <algorithm>
#include <mutex>

#include <uhs/runtime/selection.hpp>

#include "trial_texts.hpp"

namespace uhs {
namespace detail {
namespace {

/// Adds the gaps that start at the trial's positions. Threads take turns at the census.
void add_gaps(const sampler& scheme, const trial_text& trial, gap_census& census, std::mutex& turn) {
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

}  // namespace
}  // namespace detail

void gap_counter::add(std::uint64_t start, std::span<const std::uint32_t> offsets) {
  if (offsets.empty()) return;
  if (last_) count(start + offsets.front() - *last_);
  for (std::size_t i = 1; i < offsets.size(); ++i) count(offsets[i] - offsets[i - 1]);
  last_ = start + offsets.back();
}

gap_counts gap_counter::counts() const {
  gap_counts all = long_;
  for (std::size_t gap = 0; gap < short_.size(); ++gap) {
    if (short_[gap] > 0) all[gap] = short_[gap];
  }
  return all;
}

std::optional<gap_census> exact_gaps(const sampler& scheme, std::uint64_t most_contexts) {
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

gap_census estimate_gaps(const sampler& scheme, std::uint64_t seed, std::size_t positions_in_each) {
  gap_census census;
  std::mutex turn;
  detail::for_each_random_string(
      scheme.shape(), seed, positions_in_each,
      [&](const detail::trial_text& trial, std::size_t) { detail::add_gaps(scheme, trial, census, turn); });
  return census;
}

}  // namespace uhs
