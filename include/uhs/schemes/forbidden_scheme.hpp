#pragma once

#include <optional>

#include <uhs/schemes/scheme.hpp>
#include <uhs/sets/forbidden.hpp>

namespace uhs {

/// Selects the leftmost 0^d among the window's first w letters, or position 0 if there is none. It is
/// forward, and its density is the relative size of the forbidden word set.
class forbidden_scheme {
 public:
  constexpr explicit forbidden_scheme(window_shape s, std::optional<unsigned> zeros = std::nullopt)
      : shape_(validated(s)), zeros_(forbidden_zeros({s.sigma, s.w}, zeros)) {}

  constexpr window_shape shape() const { return shape_; }
  constexpr unsigned zeros() const { return zeros_; }
  constexpr unsigned select(letter_view window) const {
    return static_cast<unsigned>(find_zeros(window.first(shape_.w), zeros_).value_or(0));
  }

 private:
  window_shape shape_;
  unsigned zeros_;
};

}  // namespace uhs
