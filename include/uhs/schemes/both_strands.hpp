#pragma once

#include <algorithm>

#include <uhs/core/strands.hpp>
#include <uhs/schemes/scheme.hpp>

namespace uhs {

/// What a scheme selects on the text or on its reverse complement, ascending. So the two strands mirror each
/// other, and every window has a selection, whatever k and w. Under a canonical_order both select the same
/// k-mer, unless several tie: then the leftmost and the rightmost are taken.
template <local_scheme Scheme>
constexpr std::vector<std::size_t> selected_on_both_strands(const Scheme& scheme, letter_view text) {
  const window_shape s = scheme.shape();
  std::vector<std::size_t> positions = selected_positions(scheme, text);
  for (const std::size_t other : selected_positions(scheme, reverse_complement(text, s.sigma)))
    positions.push_back(text.size() - s.k - other);
  std::ranges::sort(positions);
  positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
  return positions;
}

}  // namespace uhs
