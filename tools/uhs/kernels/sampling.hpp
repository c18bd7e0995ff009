#pragma once

#include "schemes.hpp"
#include "sequence_files.hpp"

/// Running schemes over sequence files.
namespace uhs::cli {

struct particular_density {
  std::uint64_t selected = 0;
  /// Those that lie in some window.
  std::uint64_t kmers = 0;
  std::uint64_t max_gap = 0;
};

/// For schemes of one shape, in one pass.
std::vector<particular_density> measure_on(sequence_files& sequences,
                                           const std::vector<chosen_scheme>& schemes);

/// As BED lines, or as one JSON object.
void write_selections(sequence_files& sequences, const chosen_scheme& chosen, bool as_json, output_file& out);

}  // namespace uhs::cli
