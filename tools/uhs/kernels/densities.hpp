#pragma once

#include <map>
#include <optional>
#include <string>

#include <tools/runtime/sample/density_estimate.hpp>

#include "schemes.hpp"

/// Densities, gaps and conservation on random text, and the bounds on density.
namespace uhs::cli {

struct spelled_fraction {
  /// "p/q".
  std::string exact;
  double decimal;
};

spelled_fraction share_of(std::uint64_t part, std::uint64_t whole);

/// Empty if there are too many contexts.
std::optional<spelled_fraction> exact_density_of(const chosen_scheme& scheme);
density_estimate estimated_density_of(const chosen_scheme& scheme, std::uint64_t seed);
/// Exact, with an interval of no width, if that is quick, and otherwise an estimate from 64 strings of this
/// length.
density_estimate quick_density(const chosen_scheme& scheme, std::uint64_t seed, std::size_t length);

struct expected_gaps {
  /// Distance to count, among so many positions.
  std::map<std::uint64_t, std::uint64_t> counts;
  std::uint64_t positions;
  bool is_exact;
};

expected_gaps gaps_of(const chosen_scheme& scheme, std::uint64_t seed);
density_estimate conservation_of(const chosen_scheme& scheme, double rate, std::uint64_t seed);

/// For a scheme that is not forward, and covers none, only 1/w is known.
spelled_fraction lower_bound_for(window_shape s, bool is_forward, bool is_best);

}  // namespace uhs::cli
