#pragma once

#include <uhs/runtime/reading_options.hpp>

#include "../process/messages.hpp"
#include "parser.hpp"

namespace uhs::cli {

/// For every command that reads a file. What was inferred or skipped goes to standard error, so that it is
/// seen whatever the command writes.
struct file_options {
  bool no_eof_check = false;

  void declare(option_list& list) {
    list.flag("--no-eof-check", no_eof_check, "Read BGZF that has no end marker, and so may be cut short");
  }

  reading_options chosen() const {
    return {!no_eof_check, [](const std::string& note) { say("note: " + note); }};
  }
};

}  // namespace uhs::cli
