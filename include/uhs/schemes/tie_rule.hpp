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
  robust
};

}  // namespace uhs
