#pragma once

#include <string>
#include <variant>
#include <vector>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/word_set.hpp>
#include <uhs/sampling/word_list.hpp>

namespace uhs {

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

}  // namespace uhs
