#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <optional>
#include <vector>

#include <uhs/core/de_bruijn.hpp>
#include <uhs/core/random.hpp>
#include <uhs/runtime/resources.hpp>
#include <uhs/runtime/sampling/sampler.hpp>
#include <uhs/sets/automaton.hpp>

/// The share of positions that a sampler selects in a random string.
namespace uhs {
namespace detail {

/// Among `positions` in the middle of a text, far enough from its ends that all their windows are in it.
template <class NextLetter>
std::uint64_t count_selected(const sampler& scheme, std::size_t positions, NextLetter next_letter) {
  const std::size_t margin = scheme.shape().window().w;
  letters text(positions + 2 * margin);
  std::ranges::generate(text, next_letter);
  std::vector<std::uint64_t> marks;
  scheme.mark_bits(text, marks);
  std::uint64_t selected = 0;
  for_each_marks(marks.data(), margin, margin + positions, [&](std::size_t, std::uint64_t bits) {
    selected += static_cast<unsigned>(std::popcount(bits));
  });
  return selected;
}

}  // namespace detail

/// Empty if there are too many contexts.
inline std::optional<big_fraction> exact_density(const sampler& scheme,
                                                 std::uint64_t most_contexts = max_exact_contexts) {
  const window_shape s = scheme.shape();
  if (s.w == 1 && scheme.has_windows()) return big_fraction(1);
  if (scheme.zeros())
    return big_fraction(forbidden_size<big_integer>({s.sigma, s.w}, scheme.zeros()),
                        detail::power<big_integer>(s.sigma, s.w));
  const shape context = scheme.is_forward() && scheme.has_windows() ? s.forward_context() : s.local_context();
  if (!has_at_most(context, most_contexts)) return std::nullopt;
  require_memory(word_count(context), context);
  const letters circle = cyclic_de_bruijn_sequence(context);
  constexpr std::size_t run = 1 << 20;
  std::atomic<std::uint64_t> selected = 0;
  run_tasks((circle.size() + run - 1) / run, [&](std::size_t part) {
    std::size_t at = part * run;
    selected += detail::count_selected(scheme, std::min(run, circle.size() - at), [&] {
      at = at == circle.size() ? 0 : at;
      return circle[at++];
    });
  });
  return big_fraction(selected.load(), circle.size());
}

/// From 64 independent random strings; the interval comes from their spread.
inline density_estimate estimate_density(const sampler& scheme, std::uint64_t seed = 0,
                                         std::size_t positions_in_each = usual_estimate_length) {
  constexpr std::size_t batches = 64;
  constexpr double students_t = 1.998;  // 97.5%, 63 degrees of freedom
  const window_shape s = scheme.shape();
  const std::size_t positions = std::max<std::size_t>(positions_in_each, 16 * std::size_t{s.w});
  std::array<double, batches> shares{};
  run_tasks(batches, [&](std::size_t batch) {
    detail::random_stream random(detail::scramble(~seed) + batch);
    const auto next_letter = [&] { return static_cast<letter>(random.below(s.sigma)); };
    shares[batch] = static_cast<double>(detail::count_selected(scheme, positions, next_letter)) /
                    static_cast<double>(positions);
  });
  double mean = 0;
  double variance = 0;
  for (const double share : shares) mean += share / batches;
  for (const double share : shares) variance += (share - mean) * (share - mean) / (batches - 1);
  const double margin = students_t * std::sqrt(variance / batches);
  return {mean, mean - margin, mean + margin, batches * positions};
}

}  // namespace uhs
