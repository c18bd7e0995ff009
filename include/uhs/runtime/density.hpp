#pragma once

#include <atomic>
#include <bit>
#include <optional>
#include <vector>

#include <tools/runtime/sample/sampler.hpp>
#include <tools/runtime/sample/trial_texts.hpp>
#include <uhs/runtime/resources.hpp>
#include <uhs/sets/automaton.hpp>

/// The share of positions that a sampler selects in a random string.
namespace uhs {
namespace detail {

inline std::uint64_t count_selected(const sampler& scheme, const trial_text& trial) {
  std::vector<std::uint64_t> marks;
  scheme.mark_bits(trial.text, marks);
  std::uint64_t selected = 0;
  for_each_marks(marks.data(), trial.first, trial.last, [&](std::size_t, std::uint64_t bits) {
    selected += static_cast<unsigned>(std::popcount(bits));
  });
  return selected;
}

}  // namespace detail

/// Empty if there are too many contexts, or if the sampler is not local, so that none is long enough.
inline std::optional<big_fraction> exact_density(const sampler& scheme,
                                                 std::uint64_t most_contexts = max_exact_contexts) {
  if (!scheme.is_local()) return std::nullopt;
  const window_shape s = scheme.shape();
  if (s.w == 1 && scheme.has_windows()) return big_fraction(1);
  if (scheme.zeros())
    return big_fraction(forbidden_size<big_integer>({s.sigma, s.w}, scheme.zeros()),
                        detail::power<big_integer>(s.sigma, s.w));
  const shape context = scheme.is_forward() && scheme.has_windows() ? s.forward_context() : s.local_context();
  if (!has_at_most(context, most_contexts)) return std::nullopt;
  std::atomic<std::uint64_t> selected = 0;
  detail::for_each_context(s, context, [&](const detail::trial_text& trial) {
    selected += detail::count_selected(scheme, trial);
  });
  return big_fraction(selected.load(), word_count(context));
}

/// From 64 independent random strings; the interval comes from their spread.
inline density_estimate estimate_density(const sampler& scheme, std::uint64_t seed = 0,
                                         std::size_t positions_in_each = usual_estimate_length) {
  return detail::share_in_random_strings(
      scheme.shape(), seed, positions_in_each,
      [&](const detail::trial_text& trial, std::size_t) { return detail::count_selected(scheme, trial); });
}

}  // namespace uhs
