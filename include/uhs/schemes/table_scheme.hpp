#pragma once

#include <cstdint>

#include <uhs/core/buffer.hpp>
#include <uhs/schemes/scheme.hpp>

namespace uhs {

/// Any local scheme, as the position that it selects in each window. It starts with position 0 for all.
class table_scheme {
 public:
  constexpr explicit table_scheme(window_shape s)
      : shape_(validated(s)), positions_(word_count(s.window())) {}

  constexpr window_shape shape() const { return shape_; }
  constexpr std::uint64_t windows() const { return positions_.size(); }
  constexpr unsigned select(letter_view window) const { return positions_[encode(window, shape_.sigma)]; }
  /// Indexed by the code of the window.
  constexpr const std::uint8_t* positions() const { return positions_.data(); }

  constexpr void assign(word_code window, unsigned position) {
    if (window >= windows() || position >= shape_.w) throw input_error("the position is outside the window");
    positions_[window] = static_cast<std::uint8_t>(position);
  }

 private:
  window_shape shape_;
  detail::buffer<std::uint8_t> positions_;
};

namespace detail {

/// Steps to the word with the next code.
constexpr void increment(letters& word, unsigned sigma) {
  letter* const x = word.data();
  for (std::size_t i = word.size(); i-- > 0; x[i] = 0) {
    if (++x[i] < sigma) return;
  }
}

}  // namespace detail

template <local_scheme Scheme>
constexpr table_scheme tabulate(const Scheme& scheme) {
  table_scheme table(scheme.shape());
  letters window(scheme.shape().window().w, 0);
  for (word_code x = 0; x < table.windows(); ++x, detail::increment(window, scheme.shape().sigma)) {
    table.assign(x, scheme.select(window));
  }
  return table;
}

/// The scheme for k-mers that ignores the letters which a longer k adds to the window.
constexpr table_scheme lifted(const table_scheme& scheme, unsigned k) {
  if (k < scheme.shape().k) throw input_error("lifting cannot shorten the k-mers");
  table_scheme table({scheme.shape().sigma, scheme.shape().w, k});
  const std::uint64_t ignored = table.windows() / scheme.windows();
  for (word_code x = 0; x < table.windows(); ++x) table.assign(x, scheme.positions()[x / ignored]);
  return table;
}

}  // namespace uhs
