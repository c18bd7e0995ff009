#pragma once

#include <algorithm>
#include <cstring>
#include <optional>

#include <uhs/runtime/sampling/streaming.hpp>

/// Tandem repeats are where ties, and exact zeros, make a scheme slow. But there its windows repeat too, so
/// one period of them tells all the rest.
namespace uhs::detail {

/// The windows that start in [first, last) have this period.
struct repeat {
  std::size_t first;
  std::size_t last;
  std::size_t period;
};

/// The first repeat from window `from` on that is long enough to pay. It looks at a few places only, so
/// random text costs next to nothing.
inline std::optional<repeat> next_repeat(letter_view text, std::size_t from, window_shape s) {
  constexpr std::size_t probe = 16;
  const std::size_t length = s.window().w;
  const std::size_t longest_period = std::max<std::size_t>(24, s.w / 2);
  const std::size_t stride = std::max(12 * longest_period, length);
  const letter* const x = text.data();
  for (std::size_t at = from; at + longest_period + probe <= text.size(); at += stride) {
    for (std::size_t period = 1; period <= longest_period; ++period) {
      if (std::memcmp(x + at, x + at + period, probe) != 0) [[likely]]
        continue;
      const std::size_t end = at + period + periodic_ahead(text, at, period);
      std::size_t first = at;
      while (first > from && x[first - 1] == x[first - 1 + period]) --first;
      if (end - first >= length + period * std::min<std::size_t>(period, s.w) + 32)
        return repeat{first, end - length + 1, period};
      if (end - at > period + longest_period) break;  // Any other period here is a multiple of this one.
    }
  }
  return std::nullopt;
}

template <class Scheme>
std::size_t select_in_repeat(const Scheme& scheme, letter_view window, std::size_t) {
  return scheme.select(window);
}

inline std::size_t select_in_repeat(const sus_anchor_scheme& scheme, letter_view window, std::size_t) {
  return smallest_suffix(window, scheme.shape().w);
}

/// The leftmost least k-mer is in the first period.
template <class Order>
std::size_t select_in_repeat(const minimizer_scheme<Order>& scheme, letter_view window, std::size_t period) {
  const window_shape s = scheme.shape();
  const auto keys = keys_of(scheme.order(), s, window.first(std::min<std::size_t>(period, s.w) + s.k - 1));
  return static_cast<std::size_t>(std::ranges::min_element(keys) - keys.begin());
}

/// Sets marks[i] to 1 for every selected position i of a text of any length.
template <class Scheme>
void mark_text(const Scheme& scheme, letter_view text, std::uint8_t* marks) {
  const std::size_t overlap = scheme.shape().window().w - 1;
  const std::size_t step = std::max<std::size_t>(1 << 12, 8 * overlap);  // The keys of a piece stay in cache.
  for (std::size_t at = 0; at + overlap < text.size();) {
    const std::size_t windows = text.size() - overlap;
    const repeat found = next_repeat(text, at, scheme.shape()).value_or(repeat{windows, windows, 0});
    for (; at < found.first; at += step)
      mark_piece(scheme, text.subspan(at, std::min(step, found.first - at) + overlap), marks + at);
    for (std::size_t first = found.first; first < found.first + found.period; ++first) {
      std::uint8_t* const selected =
          marks + select_in_repeat(scheme, text.subspan(first, overlap + 1), found.period);
      for (std::size_t start = first; start < found.last; start += found.period) selected[start] = 1;
    }
    at = found.last;
  }
}

}  // namespace uhs::detail
