#include "set_files.hpp"

#include <uhs/runtime/set_reader.hpp>

namespace uhs::cli {
namespace {

set_hints with_notation(set_hints hints, const std::optional<std::string>& format) {
  if (format) hints.notation = *format == "words" ? set_notation::words : set_notation::integers;
  return hints;
}

}  // namespace

void set_file_options::declare(option_list& list) {
  list.choice("--input-format", input_format, "What digits in set files are (default: inferred)",
              {"words", "integers"});
  file_options::declare(list);
}

loaded_set set_file_options::load(const std::vector<std::string>& paths, const set_hints& known,
                                  std::function<std::uint64_t(shape)> peak_bytes) const {
  return read_set(paths, with_notation(known, input_format), std::move(peak_bytes), chosen());
}

loaded_members set_file_options::load_members(const std::vector<std::string>& paths,
                                              const set_hints& known) const {
  return read_members(paths, with_notation(known, input_format), chosen());
}

}  // namespace uhs::cli
