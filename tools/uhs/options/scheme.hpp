#pragma once

#include <uhs/schemes/scheme.hpp>
#include <uhs/schemes/tie_rule.hpp>

#include "named_set.hpp"
#include "order_files.hpp"
#include "set_files.hpp"

namespace uhs::cli {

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
  std::optional<std::string> ties = {};
  /// Sequence files that stand right after the file of --from, and so may have been meant for it.
  std::vector<std::string> after_from = {};

  /// Gives --from.
  option declare(option_list& list, const std::string& usual_alphabet);
  /// Refuses options that do not go together.
  void check() const;
  /// Says where the options will not do what they seem to, once the shape is known.
  void note_pitfalls(window_shape s) const;
  /// Whether the scheme compares k-mers.
  bool has_order() const;
  bool reads_set_files() const { return !from.empty() && (name == "set" || name == "members"); }
  bool takes_smer() const { return name == "miniception" || name == "open-closed"; }
  tie_rule tie_pick() const {
    const tie_rule asked = !ties                ? tie_rule::usual
                           : ties == "robust"   ? tie_rule::robust
                           : ties == "majority" ? tie_rule::majority
                                                : tie_rule::both;
    return settled_ties(asked, strand_pick(), mod);
  }
  strands strand_pick() const { return canonical ? strands::both : strands::forward; }
  /// These files and the scheme's own.
  std::vector<std::string> inputs_with(std::vector<std::string> files) const;
  /// As it is asked for: "open-closed --mod --smer 3".
  std::string title() const {
    return name + (mod ? " --mod" : "") + (set.smer ? " --smer " + std::to_string(*set.smer) : "") +
           (ties ? " --ties " + *ties : "");
  }
};

/// As validated(), in the words of the command line.
window_shape checked_window(window_shape s);

}  // namespace uhs::cli
