#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include <uhs/core/buffer.hpp>
#include <uhs/core/word.hpp>

namespace uhs {

/// A window is w consecutive k-mers. The paper's selection schemes have k = 1.
struct window_shape {
  unsigned sigma = 2;
  unsigned w = 1;
  unsigned k = 1;

  /// The window as one word.
  constexpr shape window() const { return {sigma, w + k - 1}; }
  constexpr shape kmer() const { return {sigma, k}; }
  /// Enough letters to tell whether a forward scheme's selection is new: two windows.
  constexpr shape forward_context() const { return {sigma, w + k}; }
  /// The same for any local scheme: w windows.
  constexpr shape local_context() const { return {sigma, 2 * w + k - 2}; }
  friend constexpr bool operator==(window_shape, window_shape) = default;
};

constexpr window_shape validated(window_shape s) {
  validate(shape{s.sigma, s.w});
  validate(s.kmer());
  return s;
}

/// select(window) picks one of the positions 0 .. w - 1, from the letters of the window alone.
template <class S>
concept local_scheme = requires(const S& scheme, letter_view window) {
  { scheme.shape() } -> std::same_as<window_shape>;
  { scheme.select(window) } -> std::same_as<unsigned>;
};

/// The distinct positions that the scheme selects in the text, ascending, found window by window.
template <local_scheme Scheme>
constexpr std::vector<std::size_t> selected_positions(const Scheme& scheme, letter_view text) {
  const std::size_t length = scheme.shape().window().w;
  detail::buffer<bool> selected(text.size());
  for (std::size_t i = 0; i + length <= text.size(); ++i)
    selected[i + scheme.select(text.subspan(i, length))] = true;
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (selected[i]) positions.push_back(i);
  }
  return positions;
}

}  // namespace uhs
