#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include <uhs/core/error.hpp>
#include "../system/statistics.hpp"
#include "job.hpp"

namespace uhs::detail {

/// Where runs differ widely, rare ones that no sample has shown may carry much of the mean. The variance of a
/// sample that lacks those is small, just when it is wrong; that of its logarithms hardly depends on them.
inline bool are_even(std::span<const long double> runs) {
  if (std::ranges::min(runs) == 0) return false;
  const auto n = static_cast<double>(runs.size());
  double mean = 0;
  double variance = 0;
  for (const long double run : runs) mean += static_cast<double>(std::log(run)) / n;
  for (const long double run : runs)
    variance += std::pow(static_cast<double>(std::log(run)) - mean, 2) / (n - 1);
  return variance <= 0.2;
}

struct run_summary {
  double mean = 0;
  count_interval interval;
};

/// For at least 8 independent, unbiased estimates of a count. Their tail is to the right, so the interval is
/// symmetric in the logarithm.
inline run_summary summary_of(std::span<const long double> runs) {
  const auto n = static_cast<double>(runs.size());
  long double mean = 0;
  for (const long double run : runs) mean += run / n;
  if (mean == 0) return {};
  if (mean > std::numeric_limits<double>::max() / 100)
    throw limit_error("the count is past the limit of 10^306 for an estimate");
  double variance = 0;  // As a share of the squared mean.
  for (const long double run : runs) variance += std::pow(static_cast<double>(run / mean) - 1, 2) / (n - 1);
  const double factor = std::exp(students_t(runs.size() - 1) * std::sqrt(variance / n));
  const auto middle = static_cast<double>(mean);
  return {middle, {middle / factor, middle * factor, variance <= 0.5 && are_even(runs)}};
}

}  // namespace uhs::detail
