#include "named_set.hpp"

#include <filesystem>

#include <uhs/runtime/large_sets.hpp>

namespace uhs::cli {

option named_set_options::declare(option_list& list, const std::string& names) {
  const option chosen =
      list.choice(names, name, "A built-in set", {"mykkeltveit", "champarnaud", "forbidden"});
  list.choice("--origin", origin, "Mykkeltveit: the rotation taken from a class at the origin",
              {"least", "greatest"})
      .needs(chosen);
  list.number("--zeros", zeros, "Forbidden: the length of the forbidden word (default: the paper's)")
      .needs(chosen);
  return chosen;
}

void named_set_options::check() const {
  if (zeros && name != "forbidden") throw input_error("--zeros goes with forbidden alone");
  if (origin && name != "mykkeltveit") throw input_error("--origin goes with mykkeltveit alone");
}

word_set named_set_options::build(shape s, std::uint64_t (*peak_bytes)(shape)) const {
  check();
  if (name == "forbidden") forbidden_zeros(s, zeros);
  require_memory(peak_bytes(s), s);
  if (name == "mykkeltveit") return large_mykkeltveit(s, origin_pick());
  if (name == "champarnaud") return large_champarnaud(s);
  return large_forbidden(s, zeros);
}

void header_name_option::declare(option_list& list) {
  list.text("--name", name, "A header uses namespace uhs_NAME (default: the stem of its file)");
}

std::string header_name_option::name_for(const std::string& path, const named_set_options& set) const {
  if (name) return *name;
  if (!path.empty() && path != "-") return std::filesystem::path(path).stem().string();
  return set.name.empty() ? "set" : set.name;
}

}  // namespace uhs::cli
