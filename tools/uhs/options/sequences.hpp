#pragma once

#include <uhs/core/error.hpp>

#include "parser.hpp"

namespace uhs::cli {

/// The files on which density and compare measure.
struct sequence_options {
  std::vector<std::string> first;
  std::vector<std::string> more;

  /// Gives the operands.
  option declare(option_list& list) {
    list.text("--sequence", first, "Measure on these FASTA or FASTQ files, not on random text")
        .shown_as("FILE")
        .one_at_a_time();
    return list.text("files", more, "More sequence files, after that of --sequence");
  }

  std::vector<std::string> files() const {
    if (first.empty() && !more.empty())
      throw input_error(
          "sequence files go after --sequence, and each file of a set after a --from of its own");
    std::vector<std::string> all = first;
    all.insert(all.end(), more.begin(), more.end());
    return all;
  }
};

}  // namespace uhs::cli
