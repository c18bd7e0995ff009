#pragma once

#include <memory>

#include <uhs/runtime/sampler.hpp>

#include "../options/named_set.hpp"
#include "../options/order_files.hpp"
#include "../options/set_files.hpp"

namespace uhs::cli {

struct chosen_scheme {
  sampler scheme;
  alphabet symbols;
  /// The set or the ranks that the scheme refers to.
  std::shared_ptr<const void> table;
};

/// What density and sample share.
struct scheme_options {
  std::string name;
  alphabet_options letters;
  std::optional<unsigned> w;
  std::optional<unsigned> k;
  std::vector<std::string> from;
  /// Its name is for `members`; its other options serve the schemes too.
  named_set_options set;
  bool mod = false;
  bool canonical = false;
  set_file_options reading;
  order_file_options order = {};

  void declare(option_list& list);
  /// These files and the scheme's own.
  std::vector<std::string> inputs_with(std::vector<std::string> files) const;
  /// `usual` is the alphabet to take where neither the options nor a file settle it.
  chosen_scheme choose(const alphabet& usual, std::uint64_t seed) const;
  /// As it is asked for: "open-closed --mod".
  std::string title() const { return name + (mod ? " --mod" : ""); }
};

/// As validated(), in the words of the command line.
window_shape checked_window(window_shape s);

/// Every scheme that needs no file and applies to these parameters. Without --mod where that changes nothing.
std::vector<scheme_options> built_in_schemes(const alphabet_options& letters, window_shape s, bool canonical);

}  // namespace uhs::cli
