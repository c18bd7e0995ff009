#pragma once

#include <uhs/schemes/minimizer.hpp>

namespace uhs {

/// The t of mod-sampling: the least length from r on that equals k modulo w, where r is 6 for two letters and
/// otherwise 4. A shorter k is its own t.
constexpr unsigned mod_length(window_shape s) {
  const unsigned r = validated(s).sigma == 2 ? 6 : 4;
  return s.k < r ? s.k : r + (s.k - r) % s.w;
}

/// A window of k-mers, as one of t-mers.
constexpr window_shape mod_anchors(window_shape s) {
  return {s.sigma, s.w + s.k - mod_length(s), mod_length(s)};
}

/// Mod-sampling (Groot Koerkamp and Pibiri): the offset of the window's least t-mer, modulo w. It is forward.
template <class Order>
class mod_scheme {
 public:
  /// The order is one of t-mers.
  constexpr mod_scheme(window_shape s, Order order) : shape_(s), anchors_(mod_anchors(s), std::move(order)) {}

  constexpr window_shape shape() const { return shape_; }
  constexpr const minimizer_scheme<Order>& anchors() const { return anchors_; }
  constexpr unsigned select(letter_view window) const { return anchors_.select(window) % shape_.w; }

 private:
  window_shape shape_;
  minimizer_scheme<Order> anchors_;
};

}  // namespace uhs
