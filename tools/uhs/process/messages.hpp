#pragma once

#include <cstdio>
#include <string>
#include <string_view>

#include <uhs/runtime/progress_line.hpp>

namespace uhs::cli {

/// Users' text must not break a line or drive the terminal: control codes, C1 included, become '?'.
inline std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t i = 0, continuing = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const auto next = static_cast<unsigned char>(i + 1 < text.size() ? text[i + 1] : '\0');
    const bool is_c1 = byte == 0xc2 && next >= 0x80 && next < 0xa0;
    const bool is_stray = continuing == 0 && byte >= 0x80 && byte < 0xa0;
    shown += byte < ' ' || byte == 0x7f || is_c1 || is_stray ? '?' : text[i];
    i += is_c1 ? 1 : 0;
    continuing = is_c1 || byte < 0x80 ? 0
                 : byte >= 0xf0       ? 3
                 : byte >= 0xe0       ? 2
                 : byte >= 0xc0       ? 1
                                      : continuing - (continuing > 0 ? 1 : 0);
  }
  return shown;
}

/// On standard error, clear of the line of progress.
inline void say_as_is(const std::string& text) {
  const progress_pause pause(progress_pause::for_terminal);
  std::fputs(text.c_str(), stderr);
}

inline void say(std::string_view line) { say_as_is("uhs: " + printable(line) + '\n'); }
inline void note(const std::string& line) { say("note: " + line); }

}  // namespace uhs::cli
