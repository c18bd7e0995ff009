#pragma once

#include <uhs/core/necklace.hpp>
#include <uhs/schemes/syncmers.hpp>

#include "common.hpp"

namespace uhs::cli {

struct named_set_options {
  std::string name;
  std::optional<std::string> origin = {};
  std::optional<unsigned> zeros = {};
  std::optional<unsigned> smer = {};
  std::optional<std::string> binary = {};

  /// Gives the option, called `names`, that chooses the set. Schemes take --zeros and --smer without it.
  option declare(option_list& list, const std::string& names, bool is_needed = true);
  /// Refuses options that belong to another set.
  void check() const;
  /// These files and the set's own.
  std::vector<std::string> inputs_with(std::vector<std::string> files = {}) const;
  rotation origin_pick() const { return origin == "greatest" ? rotation::greatest : rotation::least; }
  bool is_syncmer() const { return name.ends_with("-syncmer"); }
  bool is_canonical_syncmer() const { return name.starts_with("canonical-"); }
  syncmer_kind syncmer_pick() const {
    return name.ends_with("open-syncmer") ? syncmer_kind::open : syncmer_kind::closed;
  }
  /// With --canonical, syncmers are the canonical ones, and not the union of each strand's own.
  named_set_options for_strands(bool both) const;
  /// Says so, if --smer leaves the open syncmers of both strands without a middle.
  void note_uncentred(unsigned length, char called = 'k') const;
};

/// What a generated header is called: --name, or else the stem of its file, or else the built-in set.
struct header_name_option {
  std::optional<std::string> name;

  void declare(option_list& list);
  std::string name_for(const std::string& path, const named_set_options& set) const;
};

}  // namespace uhs::cli
