#pragma once

#include <uhs/schemes/scheme.hpp>

namespace uhs {

/// Groot Koerkamp's SUS-anchor: selects the window's smallest suffix, comparing first letters ascending and
/// later letters descending. A suffix that is a prefix of another is the larger. For k > 1 the candidates are
/// the suffixes of at least k letters. It is forward, since a suffix that has lost to a later one never wins
/// again.
class sus_anchor_scheme {
 public:
  constexpr explicit sus_anchor_scheme(window_shape s) : shape_(validated(s)) {}

  constexpr window_shape shape() const { return shape_; }

  constexpr unsigned select(letter_view window) const {
    const letter* const x = window.data();
    unsigned best = 0;
    for (unsigned rival = 1; rival < shape_.w; ++rival) {
      unsigned common = 0;
      while (rival + common < window.size() && x[best + common] == x[rival + common]) ++common;
      if (rival + common == window.size()) continue;
      if ((x[rival + common] < x[best + common]) == (common == 0)) best = rival;
    }
    return best;
  }

 private:
  window_shape shape_;
};

}  // namespace uhs
