#pragma once

#include <functional>
#include <string>

namespace uhs {

/// What every reader of files takes.
struct reading_options {
  /// Whether BGZF must have its end marker, without which a file cut between two blocks looks whole.
  bool checks_eof = true;
  /// Is told what was inferred or skipped, as "file:line: what".
  std::function<void(const std::string&)> on_note = nullptr;

  void note(const std::string& text) const {
    if (on_note) on_note(text);
  }
};

}  // namespace uhs
