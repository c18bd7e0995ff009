#pragma once

#include <initializer_list>
#include <string>

#include "common.hpp"

namespace uhs::cli {

/// The file that --checkpoint names, which none of the outputs may be. It is never a standard stream.
inline std::string checkpoint_path(const std::string& given, std::initializer_list<std::string> outputs) {
  const std::string path = given == "-" ? "./-" : given;
  bool is_lost = overwrites("-", path);
  for (const std::string& output : outputs) is_lost = is_lost || overwrites(output, path);
  if (is_lost) throw input_error("the output would overwrite the checkpoint");
  return path;
}

}  // namespace uhs::cli
