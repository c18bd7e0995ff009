#pragma once

#include <functional>

#include <uhs/runtime/reader/hints.hpp>
#include <uhs/runtime/reader/loaded_set.hpp>

#include "common.hpp"
#include "files.hpp"

namespace uhs::cli {

/// Every command reads sets through this.
struct set_file_options : file_options {
  std::optional<std::string> input_format;

  void declare(option_list& list);
  loaded_set load(const std::vector<std::string>& paths, const set_hints& known,
                  std::function<std::uint64_t(shape)> peak_bytes) const;
  loaded_members load_members(const std::vector<std::string>& paths, const set_hints& known) const;
};

}  // namespace uhs::cli
