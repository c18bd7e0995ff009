#pragma once

#include <string>
#include <vector>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/strands.hpp>

#include "support/selections.hpp"
#include "support/shell.hpp"

namespace uhs::test {

inline std::string dna_of(letter_view text) { return alphabet::dna().spell(text); }

/// A FASTA record, in lines of this width.
inline std::string record_of(const std::string& name, letter_view text, std::size_t width = 80) {
  std::string record = '>' + name + '\n';
  for (std::size_t i = 0; i < text.size(); i += width)
    record += dna_of(text.subspan(i, std::min(width, text.size() - i))) + '\n';
  return record;
}

/// Writes the text to the file "here", and its reverse complement to "there".
inline void put_both_strands(const shell& in, letter_view text) {
  in.put("here", record_of("s", text));
  in.put("there", record_of("s", reverse_complement(text, 4)));
}

/// The second column of the BED that a line of `uhs sample` writes.
inline std::vector<std::size_t> starts_of(const shell& in, const std::string& line) {
  const std::string bed = in.output_of(line);
  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at < bed.size(); at = bed.find('\n', at) + 1)
    starts.push_back(std::strtoull(bed.c_str() + bed.find('\t', at), nullptr, 10));
  return starts;
}

}  // namespace uhs::test
