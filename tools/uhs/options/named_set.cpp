#include "named_set.hpp"

#include <filesystem>

#include <fmt/format.h>

#include "../process/messages.hpp"

namespace uhs::cli {

option named_set_options::declare(option_list& list, const std::string& names, bool is_needed) {
  const option chosen =
      list.choice(names, name, is_needed ? "A built-in set" : "Members: a built-in set",
                  {"mykkeltveit", "champarnaud", "lifted", "symmetric", "forbidden", "closed-syncmer",
                   "open-syncmer", "canonical-closed-syncmer", "canonical-open-syncmer"});
  list.choice("--origin", origin, "Mykkeltveit: the rotation taken from a class at the origin",
              {"least", "greatest"})
      .needs(chosen);
  list.text("--binary", binary, "Lifted: the binary decycling set to lift (default: the Mykkeltveit set)")
      .shown_as("FILE")
      .needs(chosen);
  for (option own :
       {list.number("--zeros", zeros, "Forbidden: the length of the forbidden word (default: the paper's)"),
        list.number(
            "--smer", smer,
            std::string(
                "Syncmers: the length of an s-mer (default 4; for open ones on both strands, k - s is even") +
                (is_needed ? ")" : "; for miniception, at least k - w)"))}) {
    if (is_needed) own.needs(chosen);
  }
  return chosen;
}

void named_set_options::check() const {
  if (zeros && name != "forbidden") throw input_error("--zeros goes with forbidden alone");
  if (origin && name != "mykkeltveit") throw input_error("--origin goes with mykkeltveit alone");
  if (smer && !is_syncmer()) throw input_error("--smer goes with syncmers alone");
  if (binary && name != "lifted") throw input_error("--binary goes with lifted alone");
}

named_set_options named_set_options::for_strands(bool both) const {
  named_set_options chosen = *this;
  if (both && is_syncmer() && !is_canonical_syncmer()) chosen.name = "canonical-" + name;
  return chosen;
}

void named_set_options::note_uncentred(unsigned length, char called) const {
  if (!smer || *smer > length || (length - *smer) % 2 == 0) return;
  say(fmt::format(
      "note: {} - s = {} - {} is odd, so the strands differ on the middle s-mer, which can raise the "
      "density; the default s avoids that",
      called, length, *smer));
}

std::vector<std::string> named_set_options::inputs_with(std::vector<std::string> files) const {
  if (binary) files.push_back(*binary);
  return files;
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
