#pragma once

#include "../output/report.hpp"
#include "schemes.hpp"
#include "sequence_files.hpp"

/// What density, compare and plot share.
namespace uhs::cli {

struct sequence_options {
  std::vector<std::string> first;
  std::vector<std::string> more;

  void declare(option_list& list);
  std::vector<std::string> files() const;
};

struct particular_density {
  std::uint64_t selected = 0;
  /// Those that lie in some window.
  std::uint64_t kmers = 0;
  std::uint64_t max_gap = 0;
};

/// For schemes of one shape, in one pass.
std::vector<particular_density> measure_on(sequence_files& sequences,
                                           const std::vector<chosen_scheme>& schemes);

double to_double(const big_fraction& value);
/// As "p/q", and gives its decimal value.
double add_exact(report& result, const std::string& key, const big_fraction& value);

/// On both strands a scheme is not forward, and only 1/w is known.
big_fraction lower_bound_for(window_shape s, bool is_forward, bool is_best);

/// Exact if that is quick, and otherwise an estimate from 64 strings of this length.
double quick_density(const sampler& scheme, std::uint64_t seed, std::size_t length);

}  // namespace uhs::cli
