#pragma once

#include <memory>

#include "../options/scheme.hpp"

namespace uhs {
class sampler;
}

namespace uhs::cli {

struct chosen_scheme {
  /// The commands pass it on unseen, and so need not compile it.
  std::shared_ptr<const sampler> kernel;
  window_shape shape;
  bool is_forward;
  /// Whether the bounds for forward schemes hold for it. Otherwise only 1/w is known.
  bool covers_forward_scheme;
  /// False if a window's selection depends on the windows before it.
  bool is_local;
  bool has_windows;
  alphabet symbols;
  /// The set or the ranks that the scheme refers to.
  std::shared_ptr<const void> table;
};

/// `usual` is the alphabet to take where neither the options nor a file settle it.
chosen_scheme make_scheme(const scheme_options& asked, const alphabet& usual, std::uint64_t seed);

/// Every scheme that needs no file and applies to these parameters. Without --mod where that changes nothing.
std::vector<scheme_options> built_in_schemes(const alphabet_options& letters, window_shape s, bool canonical);

}  // namespace uhs::cli
