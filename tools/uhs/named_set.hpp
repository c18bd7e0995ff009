#pragma once

#include <uhs/core/necklace.hpp>
#include <uhs/core/word_set.hpp>

#include "options.hpp"

namespace uhs::cli {

struct named_set_options {
  std::string name;
  std::optional<std::string> origin;
  std::optional<unsigned> zeros;

  /// Gives the option, called `names`, that chooses the set.
  option declare(option_list& list, const std::string& names);
  /// Refuses options that belong to another set.
  void check() const;
  rotation origin_pick() const { return origin == "greatest" ? rotation::greatest : rotation::least; }
  /// Refuses what is wrong with the set's own options, and then a job of this many bytes if it cannot fit.
  word_set build(shape s, std::uint64_t (*peak_bytes)(shape)) const;
};

/// What a generated header is called: --name, or else the stem of its file, or else the built-in set.
struct header_name_option {
  std::optional<std::string> name;

  void declare(option_list& list);
  std::string name_for(const std::string& path, const named_set_options& set) const;
};

}  // namespace uhs::cli
