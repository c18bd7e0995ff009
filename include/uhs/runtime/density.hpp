#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/fraction.hpp>
#include <uhs/runtime/sampler.hpp>

/// The share of positions that a sampler selects in a random string.
namespace uhs {

using big_fraction = basic_fraction<big_integer>;

/// Exact densities try every context, up to this many.
inline constexpr std::uint64_t max_exact_contexts = std::uint64_t{1} << 28;

double to_double(const big_fraction& value);

/// The positions in each of an estimate's strings.
inline constexpr std::size_t usual_estimate_length = 1 << 18;

/// A sampled density, with its 95% confidence interval.
struct density_estimate {
  double mean = 0;
  double low = 0;
  double high = 0;
  std::uint64_t positions = 0;
};

/// Empty if there are too many contexts, or if the sampler is not local, so that none is long enough.
std::optional<big_fraction> exact_density(const sampler& scheme,
                                          std::uint64_t most_contexts = max_exact_contexts);

/// From 64 independent random strings; the interval comes from their spread.
density_estimate estimate_density(const sampler& scheme, std::uint64_t seed = 0,
                                  std::size_t positions_in_each = usual_estimate_length);

/// Exact, with an interval of no width, if that is no more work than the estimate.
density_estimate quick_density(const sampler& scheme, std::uint64_t seed = 0,
                               std::size_t positions_in_each = usual_estimate_length);

/// g and g' of schemes/lower_bound.hpp. They hold where covers_forward_scheme() does; elsewhere 1/w is known.
struct density_bounds {
  big_fraction plain;
  big_fraction best;
};

density_bounds forward_density_bounds(window_shape s);

}  // namespace uhs
