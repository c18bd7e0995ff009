#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include <uhs/core/strands.hpp>
#include <uhs/runtime/system/hot.hpp>
#include <uhs/schemes/forbidden_scheme.hpp>
#include <uhs/schemes/sus_anchor.hpp>
#include <uhs/schemes/table_scheme.hpp>

/// The schemes that do not go through vector lanes, in constant time per letter. mark_piece(scheme, text,
/// marks) sets marks[i] to 1 for every selected position i; the text holds at least one window.
namespace uhs::detail {

/// Calls f(position, value) with the polynomial in `base` of each k-mer, modulo 2^64.
template <class F>
void roll_polynomial(letter_view text, std::size_t k, std::uint64_t base, F&& f) {
  const auto leaving = power<std::uint64_t>(base, static_cast<unsigned>(k));
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < k; ++i) value = value * base + text[i];
  f(std::size_t{0}, value);
  for (std::size_t i = k; i < text.size(); ++i) {
    value = value * base + (text[i] - text[i - k] * leaving);
    f(i - k + 1, value);
  }
}

[[UHS_HOT]] inline void mark_piece(const table_scheme& scheme, letter_view text, std::uint8_t* marks) {
  roll_polynomial(text, scheme.shape().window().w, scheme.shape().sigma,
                  [&](std::size_t i, word_code x) { marks[i + scheme.positions()[x]] = 1; });
}

[[UHS_HOT]] inline void mark_piece(const forbidden_scheme& scheme, letter_view text, std::uint8_t* marks) {
  const std::size_t windows = text.size() - scheme.shape().window().w + 1;
  std::size_t next_run = text.size() + scheme.shape().w;
  for (std::size_t i = text.size(), zeros = 0; i-- > 0;) {
    zeros = text[i] == 0 ? zeros + 1 : 0;
    if (zeros >= scheme.zeros()) next_run = i;
    if (i < windows) marks[next_run + scheme.zeros() <= i + scheme.shape().w ? next_run : i] = 1;
  }
}

/// How many letters from `at` on equal those a period later.
inline std::size_t periodic_ahead(letter_view text, std::size_t at, std::size_t period) {
  const letter* const x = text.data();
  std::size_t end = at;
  while (end + period + 64 <= text.size() && std::memcmp(x + end, x + end + period, 64) == 0) end += 64;
  while (end + period < text.size() && x[end] == x[end + period]) ++end;
  return end - at;
}

/// sus_anchor_scheme::select in linear time. Where two suffixes first differ, the loser's own suffixes up to
/// there lose to the winner's by the same letter.
inline std::size_t smallest_suffix(letter_view window, std::size_t w) {
  std::size_t best = 0;
  for (std::size_t rival = 1; rival < w;) {
    const std::size_t common = periodic_ahead(window, best, rival - best);
    if (rival + common == window.size()) break;
    const std::size_t settled = std::max<std::size_t>(common, 1);
    if ((window[rival + common] < window[best + common]) == (common == 0)) {
      best = std::max(rival, best + std::min(settled, w - rival));
      rival = best + 1;
    } else {
      rival += settled;
    }
  }
  return best;
}

/// Packs the start of each suffix into a key whose order is the scheme's. The selection then stands until it
/// leaves the window, or until the window reaches the letter at which a later suffix beats it.
[[gnu::flatten, UHS_HOT]] inline void mark_piece(const sus_anchor_scheme& scheme, letter_view text,
                                                 std::uint8_t* marks) {
  const std::size_t w = scheme.shape().w;
  const std::size_t length = scheme.shape().window().w;
  const auto bits = static_cast<unsigned>(std::bit_width(scheme.shape().sigma - 1));
  const std::size_t packed = 64 / bits;
  const std::uint64_t all = ~std::uint64_t{0};
  std::vector<std::uint64_t> keys(text.size());
  std::uint64_t ahead = 0;
  for (std::size_t i = text.size(); i-- > 0;) {
    ahead = ahead >> bits | std::uint64_t{text[i]} << (64 - bits);
    keys[i] = ahead ^ all >> bits;
  }
  std::vector<std::uint64_t> beyond(length + 1);  // By the letters left in the window: ones past its end.
  for (std::size_t left = 0; left <= length; ++left)
    beyond[left] = left * bits < 64 ? all >> (left * bits) : 0;
  std::array<std::uint8_t, 65> letters_in{};
  for (unsigned agreeing = 0; agreeing <= 64; ++agreeing)
    letters_in[agreeing] = static_cast<std::uint8_t>(agreeing / bits);

  for (std::size_t start = 0, best = 0; start + length <= text.size();) {
    const std::size_t end = start + length;
    std::uint64_t least = all;
    best = std::max(best, start);
    for (std::size_t j = best; j < start + w; ++j) {
      const std::uint64_t key = keys[j] | beyond[end - j];
      best ^= (best ^ j) & -static_cast<std::size_t>(key < least);
      least = std::min(least, key);
    }
    bool tied = false;  // With a suffix that goes on past what the keys hold.
    for (std::size_t j = best + 1; j + packed < end && j < start + w; ++j)
      tied = tied || keys[j] == keys[best];
    if (tied) best = start + smallest_suffix(text.subspan(start, length), w);
    marks[best] = 1;

    std::size_t next_start = best + 1;
    for (std::size_t j = best + 1; j < std::min(next_start + w - 1, text.size()); ++j) {
      if (keys[j] > keys[best]) continue;
      const std::size_t decided_at =
          j + letters_in[static_cast<std::size_t>(std::countl_zero(keys[j] ^ keys[best]))];
      next_start = std::min(next_start, std::max({decided_at + 1, j + length - w + 1, end + 1}) - length);
    }
    start = next_start;
  }
}

}  // namespace uhs::detail
