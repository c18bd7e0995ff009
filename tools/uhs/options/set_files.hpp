#pragma once

#include <uhs/runtime/set_reader.hpp>

#include "files.hpp"

namespace uhs::cli {

/// For every command that reads sets.
struct set_file_options : file_options {
  std::optional<std::string> input_format;

  void declare(option_list& list) {
    list.choice("--input-format", input_format, "What digits in set files are (default: inferred)",
                {"words", "integers"});
    file_options::declare(list);
  }

  set_hints added_to(set_hints hints) const {
    if (input_format)
      hints.notation = *input_format == "words" ? set_notation::words : set_notation::integers;
    return hints;
  }
};

}  // namespace uhs::cli
