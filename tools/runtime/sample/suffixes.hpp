#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include <uhs/schemes/sus_anchor.hpp>
#include "streaming.hpp"

/// mark_piece for the SUS-anchor.
namespace uhs::detail {

/// Packs the start of each suffix into a key whose order is the scheme's. The selection then stands until it
/// leaves the window, or until the window reaches the letter at which a later suffix beats it. Each new
/// selection costs a pass over the window, so this gives up, with false, where they come close together, or
/// where suffixes agree for longer than a key. What it has marked by then is right.
[[gnu::flatten]] inline bool mark_by_packed_suffixes(const sus_anchor_scheme& scheme, letter_view text,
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

  for (std::size_t start = 0, best = 0, work = 0; start + length <= text.size();) {
    work += w;
    if (work > 32 * text.size()) return false;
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
    if (tied) return false;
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
  return true;
}

/// The nearest later suffix of a text that beats a given one, and how many letters the two share. No other
/// beats it sooner. If there is none, it starts at the end of the text.
struct next_winner {
  std::size_t start;
  std::size_t common;
};

/// From the right, since a rival that loses hands over to its own winner.
[[gnu::flatten]] inline std::vector<next_winner> next_winners(letter_view text) {
  const std::size_t size = text.size();
  std::vector<next_winner> winners(size);
  // By distance, the last run of letters that was found to recur that far ahead. A repeat is then read once.
  struct run {
    std::size_t first = 0;
    std::size_t past = 0;
  };
  std::vector<run> known(size + 1);
  const auto common_to = [&](std::size_t own, std::size_t rival, std::size_t at_least) {
    run& last = known[rival - own];
    std::size_t at = own + at_least;
    while (at + rival - own < size && text[at] == text[at + rival - own])
      at = last.first <= at && at < last.past ? last.past : at + 1;
    last = {own, at};
    return at - own;
  };
  for (std::size_t own = size; own-- > 0;) {
    next_winner rival{own + 1, common_to(own, own + 1, 0)};
    const auto wins = [&] {
      return rival.start + rival.common < size &&
             (text[rival.start + rival.common] < text[own + rival.common]) == (rival.common == 0);
    };
    while (rival.start < size && !wins()) {
      const next_winner next = winners[rival.start];
      rival = {next.start, next.common == rival.common ? common_to(own, next.start, next.common)
                                                       : std::min(next.common, rival.common)};
    }
    winners[own] = rival;
  }
  return winners;
}

/// A window selects its first suffix that no later one has beaten yet. The time does not depend on w.
inline void mark_by_next_winners(window_shape s, letter_view text, std::uint8_t* marks) {
  const std::vector<next_winner> winners = next_winners(text);
  for (std::size_t start = 0, best = 0, end = s.window().w; end <= text.size(); ++start, ++end) {
    best = std::max(best, start);
    while (winners[best].start < start + s.w && winners[best].start + winners[best].common < end) ++best;
    marks[best] = 1;
  }
}

inline void mark_piece(const sus_anchor_scheme& scheme, letter_view text, std::uint8_t* marks) {
  if (!mark_by_packed_suffixes(scheme, text, marks)) mark_by_next_winners(scheme.shape(), text, marks);
}

}  // namespace uhs::detail
