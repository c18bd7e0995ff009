#pragma once

#include <cstdint>
#include <optional>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/word_set.hpp>
#include <uhs/runtime/safe_output.hpp>
#include <uhs/runtime/set_reader.hpp>

/// Sets and strings as text, at the speed of a disk.
namespace uhs {

/// One word a line, ascending.
void write_words(const word_set& set, const alphabet& symbols, set_notation notation, output_file& out);

/// The same as a JSON array.
void write_json_words(const word_set& set, const alphabet& symbols, set_notation notation, output_file& out);

/// A long string, a piece at a time, since a second copy of it may not fit in memory.
void write_letters(letter_view text, const alphabet& symbols, output_file& out);
void write_json_string(letter_view text, const alphabet& symbols, output_file& out);

struct listing_style {
  set_notation notation = set_notation::words;
  /// One JSON object, and not a line for each set.
  bool as_json = false;
  std::optional<std::uint64_t> limit = {};
};

/// The minimum decycling sets, in the order of for_each_mds(). Throws limit_error at once if they are too
/// many for a file, which appears only once it is whole.
void write_every_mds(shape s, const alphabet& symbols, const listing_style& style, output_file& out);

}  // namespace uhs
