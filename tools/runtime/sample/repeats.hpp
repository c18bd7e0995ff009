#pragma once

#include <algorithm>
#include <cstring>
#include <functional>
#include <optional>

#include <uhs/runtime/sampler.hpp>
#include <uhs/sampling/marks.hpp>
#include "streaming.hpp"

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
[[gnu::flatten]] inline std::optional<repeat> next_repeat(letter_view text, std::size_t from,
                                                          window_shape s) {
  constexpr std::size_t probe = 16;
  const std::size_t length = s.window().w;
  const std::size_t longest_period = std::max<std::size_t>(24, s.w / 2);
  const std::size_t stride = std::max(24 * longest_period, length);
  const letter* const x = text.data();
  for (std::size_t at = from; at + longest_period + probe <= text.size(); at += stride) {
    // Short repeats match at many periods, so a place is given up once it has cost as much as a stride.
    for (std::size_t period = 1, spent = 0; period <= longest_period && spent < stride; ++period) {
      if (std::memcmp(x + at, x + at + period, probe) != 0) [[likely]]
        continue;
      const std::size_t end = at + period + periodic_ahead(text, at, period);
      std::size_t first = at;
      while (first > from && x[first - 1] == x[first - 1 + period]) --first;
      if (end - first >= length + 2 * s.w + period + 192) return repeat{first, end - length + 1, period};
      if (end - at > period + longest_period) break;  // Any other period here is a multiple of this one.
      spent += end - first;
    }
  }
  return std::nullopt;
}

/// Marks a text of any length. Deep inside a repeat a position is selected if the one a period before is.
inline void mark_around_repeats(const piece_marker& mark_piece, window_shape s, letter_view text,
                                scratch_pool& pool, std::uint64_t* marks) {
  const std::size_t overlap = s.window().w - 1;
  const std::size_t windows = text.size() - overlap;
  for (std::size_t at = 0; at < windows;) {
    const std::optional<repeat> found = next_repeat(text, at, s);
    const std::size_t past = found ? found->first + s.w - 1 + found->period : windows;
    mark_piece(text.subspan(at, past - at + overlap), {&pool, marks, at});
    if (!found) return;
    for (std::size_t next = past, period = found->period; next < found->last;) {
      const std::size_t count = std::min({std::size_t{64}, period, found->last - next});
      add_marks(marks, next, marks_from(marks, next - period) & ~std::uint64_t{0} >> (64 - count));
      next += count;
      if (period < 64) period *= 2;
    }
    at = found->last - (s.w - 1);
  }
}

/// The flags are 0 or 1, and are read up to the next multiple of 64.
inline void add_flags(std::uint64_t* marks, std::size_t first, const std::uint8_t* flags, std::size_t count) {
  for (std::size_t i = 0; i < count; i += 64) {
    std::uint64_t bits = 0;
#pragma GCC unroll 8
    for (unsigned j = 0; j < 64; j += 8) {
      std::uint64_t eight = 0;
#pragma GCC unroll 8
      for (unsigned b = 0; b < 8; ++b) eight |= std::uint64_t{flags[i + j + b]} << (8 * b);
      bits |= (eight * 0x0102040810204080 >> 56) << j;
    }
    add_marks(marks, first + i, bits);
  }
}

/// For a function that marks bytes. Its tables for a piece of this size stay in cache.
template <class MarkBytes>
piece_marker byte_marker(window_shape s, MarkBytes mark) {
  return [s, mark_bytes = std::move(mark)](letter_view text, const mark_target& to) {
    const std::size_t overlap = s.window().w - 1;
    const std::size_t step = std::max<std::size_t>(1 << 12, 8 * overlap);
    std::vector<std::uint8_t> flags;
    for (std::size_t at = 0; at + overlap < text.size(); at += step) {
      const letter_view piece = text.subspan(at, std::min(step + overlap, text.size() - at));
      flags.assign(piece.size() + 64, 0);
      mark_bytes(piece, flags.data());
      add_flags(to.marks, to.first + at, flags.data(), piece.size());
    }
  };
}

}  // namespace uhs::detail
