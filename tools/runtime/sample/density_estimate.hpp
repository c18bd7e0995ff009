#pragma once

#include <cstddef>
#include <cstdint>

namespace uhs {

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
