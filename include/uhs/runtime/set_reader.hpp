#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/word_set.hpp>
#include <uhs/runtime/reading_options.hpp>
#include <uhs/runtime/resources.hpp>
#include <uhs/sampling/word_list.hpp>

namespace uhs {

enum class set_notation : std::uint8_t { words, integers };

/// What the user knows about a set's files. The reader infers the rest.
struct set_hints {
  std::optional<alphabet> symbols;
  std::optional<unsigned> w;
  std::optional<set_notation> notation;
};

struct loaded_set {
  word_set words;
  alphabet symbols;
  std::uint64_t duplicates = 0;
  /// What was inferred or skipped, for the user to see.
  std::vector<std::string> notes;
};

/// The same, as a table or as a list, whichever takes less memory.
struct loaded_members {
  std::variant<word_set, word_list> words;
  alphabet symbols;
  std::uint64_t duplicates = 0;
  std::vector<std::string> notes;
};

/// The union of set files, in any of the forms of docs/formats.md; "-" is standard input.
/// Throws input_error with the file, line and cause. peak_bytes(shape) is the memory that the caller's whole
/// job will need, so that one too large is refused at the first word.
loaded_set read_set(const std::vector<std::string>& paths, const set_hints& hints = {},
                    std::function<std::uint64_t(shape)> peak_bytes = table_bytes,
                    const reading_options& options = {});

/// The same for words of any length, in memory that follows their number.
loaded_members read_members(const std::vector<std::string>& paths, const set_hints& hints = {},
                            const reading_options& options = {});

}  // namespace uhs
