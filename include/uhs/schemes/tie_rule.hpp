#pragma once

#include <cstdint>

namespace uhs {

enum class strands : std::uint8_t { forward, both };

/// What a window selects if several of its k-mers are least. Each strand picks its leftmost, so on one strand
/// the first two rules give the leftmost.
enum class tie_rule : std::uint8_t {
  /// The picks of both strands: the leftmost and the rightmost.
  both,
  /// The leftmost if the window has more G and T than A and C, the rightmost if fewer, and otherwise both.
  majority,
  /// The last selection while it is in the window and still least, and otherwise the rightmost (Schleimer,
  /// Wilkerson and Aiken). It depends on earlier windows, and the strands need not mirror each other.
  robust,
  /// Leaves the choice to settled_ties().
  usual
};

/// The short t-mers of mod-sampling often tie, and on both strands `majority` then selects a part of what
/// `both` does, with the same guarantees.
constexpr tie_rule settled_ties(tie_rule asked, strands read, bool is_mod) {
  if (asked != tie_rule::usual) return asked;
  return is_mod && read == strands::both ? tie_rule::majority : tie_rule::both;
}

}  // namespace uhs
