#pragma once

#include <map>
#include <optional>

#include "schemes.hpp"
#include "sequence_files.hpp"

/// Running schemes over sequence files.
namespace uhs::cli {

/// A scheme, and the records to run it over.
struct sampling_inputs {
  /// Refuses a sequence file that may have been meant as more of the scheme's set.
  sampling_inputs(const scheme_options& asked, const std::vector<std::string>& files, std::uint64_t seed);

  std::optional<chosen_scheme> scheme;
  std::optional<sequence_files> records;
};

/// What to find besides the density.
struct further_measures {
  bool gaps = false;
  /// Of substitutions, for conservation.
  std::optional<double> rate;
  std::uint64_t seed = 0;
};

struct particular_density {
  std::uint64_t selected = 0;
  /// Those that lie in some window.
  std::uint64_t kmers = 0;
  std::uint64_t max_gap = 0;
};

struct particular_measures : particular_density {
  /// Distance to count.
  std::map<std::uint64_t, std::uint64_t> gaps;
  /// The share of the letters that lie in some window; empty if none does.
  std::optional<double> conservation;
};

/// For schemes of one shape, in one pass.
std::vector<particular_measures> measure_on(sequence_files& sequences,
                                            const std::vector<chosen_scheme>& schemes,
                                            const further_measures& further);

/// As BED lines, or as one JSON object.
void write_selections(sequence_files& sequences, const chosen_scheme& chosen, bool as_json, output_file& out);

}  // namespace uhs::cli
