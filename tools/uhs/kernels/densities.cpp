#include "densities.hpp"

#include <cmath>

#include <uhs/runtime/conservation.hpp>
#include <uhs/runtime/density.hpp>
#include <uhs/runtime/gaps.hpp>
#include <uhs/schemes/lower_bound.hpp>

namespace uhs::cli {
namespace {

spelled_fraction spelled(const big_fraction& value) {
  return {to_string(value),
          std::ldexp(((value.numerator() << 100) / value.denominator()).convert_to<double>(), -100)};
}

}  // namespace

spelled_fraction share_of(std::uint64_t part, std::uint64_t whole) {
  return spelled(big_fraction(part, whole));
}

std::optional<spelled_fraction> exact_density_of(const chosen_scheme& scheme) {
  const std::optional<big_fraction> exact = exact_density(*scheme.kernel);
  return exact ? std::optional(spelled(*exact)) : std::nullopt;
}

density_estimate estimated_density_of(const chosen_scheme& scheme, std::uint64_t seed) {
  return estimate_density(*scheme.kernel, seed);
}

density_estimate quick_density(const chosen_scheme& scheme, std::uint64_t seed, std::size_t length) {
  const std::optional<big_fraction> exact = exact_density(*scheme.kernel, 64 * length);
  if (!exact) return estimate_density(*scheme.kernel, seed, length);
  const double value = spelled(*exact).decimal;
  return {value, value, value, 0};
}

expected_gaps gaps_of(const chosen_scheme& scheme, std::uint64_t seed) {
  const std::optional<gap_census> exact = exact_gaps(*scheme.kernel);
  const gap_census found = exact ? *exact : estimate_gaps(*scheme.kernel, seed);
  return {found.counts, found.positions, exact.has_value()};
}

density_estimate conservation_of(const chosen_scheme& scheme, double rate, std::uint64_t seed) {
  return estimate_conservation(*scheme.kernel, rate, seed);
}

spelled_fraction lower_bound_for(window_shape s, bool is_forward, bool is_best) {
  if (!is_forward) return share_of(1, s.w);
  return spelled(is_best ? best_forward_lower_bound<big_integer>(s) : forward_lower_bound<big_integer>(s));
}

}  // namespace uhs::cli
