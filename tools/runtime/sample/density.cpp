#include <uhs/runtime/density.hpp>

#include <atomic>
#include <bit>
#include <cmath>

#include <uhs/schemes/lower_bound.hpp>
#include <uhs/sets/automaton.hpp>

#include "trial_texts.hpp"

namespace uhs {
namespace detail {
namespace {

std::uint64_t count_selected(const sampler& scheme, const trial_text& trial) {
  std::vector<std::uint64_t> marks;
  scheme.mark_bits(trial.text, marks);
  std::uint64_t selected = 0;
  for_each_marks(marks.data(), trial.first, trial.last, [&](std::size_t, std::uint64_t bits) {
    selected += static_cast<unsigned>(std::popcount(bits));
  });
  return selected;
}

}  // namespace
}  // namespace detail

std::optional<big_fraction> exact_density(const sampler& scheme, std::uint64_t most_contexts) {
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

density_estimate estimate_density(const sampler& scheme, std::uint64_t seed, std::size_t positions_in_each) {
  return detail::share_in_random_strings(
      scheme.shape(), seed, positions_in_each,
      [&](const detail::trial_text& trial, std::size_t) { return detail::count_selected(scheme, trial); });
}

density_estimate quick_density(const sampler& scheme, std::uint64_t seed, std::size_t positions_in_each) {
  const std::optional<big_fraction> exact = exact_density(scheme, detail::random_strings * positions_in_each);
  if (!exact) return estimate_density(scheme, seed, positions_in_each);
  const double value = to_double(*exact);
  return {value, value, value, 0};
}

density_bounds forward_density_bounds(window_shape s) {
  return {forward_lower_bound<big_integer>(s), best_forward_lower_bound<big_integer>(s)};
}

double to_double(const big_fraction& value) {
  return std::ldexp(((value.numerator() << 100) / value.denominator()).convert_to<double>(), -100);
}

}  // namespace uhs
