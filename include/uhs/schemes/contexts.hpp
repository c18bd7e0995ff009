#pragma once

#include <cstdint>

#include <uhs/core/word_set.hpp>
#include <uhs/exact/fraction.hpp>
#include <uhs/schemes/table_scheme.hpp>

namespace uhs {
namespace detail {

/// Whether the last window of a context selects a position that none of the `earlier` windows before it does.
constexpr bool is_charged(const std::uint8_t* position, std::uint64_t windows, unsigned sigma,
                          word_code context, unsigned earlier) {
  const unsigned last = position[context % windows];
  for (unsigned back = 1; back <= earlier; ++back) {
    context /= sigma;
    if (position[context % windows] == last + back) return false;
  }
  return true;
}

constexpr word_set charged_among(const table_scheme& scheme, shape context) {
  word_set charged(context);
  const std::uint8_t* const position = scheme.positions();
  const std::uint64_t windows = scheme.windows();
  const unsigned earlier = context.w - scheme.shape().window().w;
  for (word_code c = 0, contexts = charged.universe(); c < contexts; ++c) {
    if (is_charged(position, windows, context.sigma, c, earlier)) charged.insert(c);
  }
  return charged;
}

}  // namespace detail

/// Whether the selected position never moves back as the window moves on.
constexpr bool is_forward(const table_scheme& scheme) {
  const std::uint8_t* const position = scheme.positions();
  const std::uint64_t windows = scheme.windows();
  const unsigned sigma = scheme.shape().sigma;
  for (word_code c = 0; c < windows * sigma; ++c) {
    if (position[c % windows] + 1 < position[c / sigma]) return false;
  }
  return true;
}

/// The paper's C_f: the (2w-1)-mers, for k = 1, whose last window selects a new position.
constexpr word_set charged_contexts(const table_scheme& scheme) {
  return detail::charged_among(scheme, scheme.shape().local_context());
}

/// The same on (w+1)-mers, which is enough for a forward scheme.
constexpr word_set charged_forward_contexts(const table_scheme& scheme) {
  if (!is_forward(scheme)) throw input_error("the scheme is not forward");
  return detail::charged_among(scheme, scheme.shape().forward_context());
}

constexpr fraction relative_size(const word_set& set) { return {set.size(), set.universe()}; }

/// The expected density on a random string, exactly.
constexpr fraction density(const table_scheme& scheme) {
  const window_shape s = scheme.shape();
  return relative_size(
      detail::charged_among(scheme, is_forward(scheme) ? s.forward_context() : s.local_context()));
}

/// The share of positions selected in a text that is read around a circle.
template <local_scheme Scheme>
constexpr fraction cyclic_density(const Scheme& scheme, letter_view circle) {
  const std::size_t n = circle.size();
  const std::size_t length = scheme.shape().window().w;
  if (n == 0) throw input_error("the text is empty");
  detail::buffer<letter> text(n + length);
  detail::buffer<bool> selected(n);
  for (std::size_t i = 0; i < n + length; ++i) text[i] = circle[i % n];
  for (std::size_t i = 0; i < n; ++i) selected[(i + scheme.select({text.data() + i, length})) % n] = true;
  std::uint64_t count = 0;
  for (const bool chosen : selected) count += chosen ? 1 : 0;
  return {count, n};
}

}  // namespace uhs
