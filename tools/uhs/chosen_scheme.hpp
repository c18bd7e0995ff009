#pragma once

#include <memory>

#include <uhs/runtime/sampler.hpp>

#include "set_files.hpp"

namespace uhs::cli {

struct chosen_scheme {
  sampler scheme;
  alphabet symbols;
  /// What the scheme `set` refers to.
  std::shared_ptr<const loaded_members> members;
};

/// What density and sample share.
struct scheme_options {
  std::string name;
  alphabet_options letters;
  std::optional<unsigned> w;
  std::optional<unsigned> k;
  std::vector<std::string> from;
  std::optional<unsigned> zeros;
  set_file_options reading;

  void declare(option_list& list);
  /// These files and the scheme's own.
  std::vector<std::string> inputs_with(std::vector<std::string> files) const;
  /// `usual` is the alphabet to take where neither the options nor a file settle it.
  chosen_scheme choose(const alphabet& usual, std::uint64_t seed) const;
};

}  // namespace uhs::cli
