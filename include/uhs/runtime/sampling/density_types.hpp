#pragma once

#include <cstddef>
#include <cstdint>

#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/fraction.hpp>

namespace uhs {

using big_fraction = basic_fraction<big_integer>;

/// Exact densities try every context, up to this many.
inline constexpr std::uint64_t max_exact_contexts = std::uint64_t{1} << 28;

/// The positions in each of an estimate's strings.
inline constexpr std::size_t usual_estimate_length = 1 << 18;

/// A sampled density, with its 95% confidence interval.
struct density_estimate {
  double mean = 0;
  double low = 0;
  double high = 0;
  std::uint64_t positions = 0;
};

}  // namespace uhs
