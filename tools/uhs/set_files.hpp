#pragma once

#include <filesystem>

#include <uhs/runtime/set_reader.hpp>

#include "request.hpp"

namespace uhs::cli {

/// Every command reads sets through this. What was inferred or skipped goes to standard error, so that it
/// is seen whatever the command writes.
inline loaded_set load_set(const request& asked, const std::vector<std::string>& paths,
                           const set_hints& known, std::function<std::uint64_t(shape)> peak_bytes) {
  set_hints hints = known;
  if (asked.input_format)
    hints.notation = *asked.input_format == "words" ? set_notation::words : set_notation::integers;
  loaded_set set = read_set(paths, hints, std::move(peak_bytes));
  for (const std::string& note : set.notes) fmt::print(stderr, "uhs: note: {}\n", note);
  return set;
}

/// What a generated header is called: --name, or else the stem of its file, or else the built-in set.
inline std::string header_name(const request& asked, const std::string& path) {
  if (asked.header_name) return *asked.header_name;
  if (!path.empty() && path != "-") return std::filesystem::path(path).stem().string();
  return asked.name.empty() ? "set" : asked.name;
}

}  // namespace uhs::cli
