#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>

#include <uhs/sampling/hot.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/rolling.hpp>
#include "../system/progress.hpp"
#include "../system/threads.hpp"

/// Where the first member of a set starts in a long text, by exact membership, on all threads and with no
/// table of words. A letter outside the alphabet is an input_error.
namespace uhs {
namespace detail {

/// How many words one thread takes at a time.
inline constexpr std::size_t words_per_piece = std::size_t{1} << 18;

[[UHS_HOT]] inline bool is_within_alphabet(letter_view text, unsigned sigma) {
  letter greatest = 0;
  for (const letter x : text) greatest = x > greatest ? x : greatest;
  return greatest < sigma;
}

inline std::optional<std::size_t> first_in_piece(const rolling_mykkeltveit& set, letter_view piece) {
  std::size_t first = piece.size();
  set.classify(piece, [&](std::size_t at, bool is_member) {
    if (is_member && at < first) first = at;
  });
  return first < piece.size() ? std::optional(first) : std::nullopt;
}

/// The pieces overlap by w - 1 letters, so that each word lies in one.
inline std::optional<std::size_t> first_in_pieces(
    letter_view text, shape s, bool show_progress,
    const std::function<std::optional<std::size_t>(letter_view)>& find) {
  if (!is_within_alphabet(text, s.sigma)) throw input_error("the text has a letter outside the alphabet");
  if (text.size() < s.w) return std::nullopt;
  const std::size_t words = text.size() - s.w + 1;
  progress_line progress("checking its words", show_progress);
  std::mutex guard;
  std::optional<std::size_t> first;
  std::uint64_t done = 0;
  share_out(words, words_per_piece, [&](std::uint64_t from, std::uint64_t to) {
    const std::optional<std::size_t> found = find(text.subspan(from, to - from + s.w - 1));
    const std::lock_guard lock(guard);
    if (found) first = std::min(first.value_or(words), from + *found);
    done += to - from;
    progress.update_evenly(static_cast<double>(done) / static_cast<double>(words));
  });
  return first;
}

}  // namespace detail

inline std::optional<std::size_t> large_find_mykkeltveit_word(letter_view text, shape s,
                                                              rotation origin = rotation::least,
                                                              bool show_progress = false) {
  const auto set = rolling_mykkeltveit::of_any_length(s, origin);
  return detail::first_in_pieces(text, s, show_progress,
                                 [&](letter_view piece) { return detail::first_in_piece(set, piece); });
}

inline std::optional<std::size_t> large_find_champarnaud_word(letter_view text, shape s,
                                                              bool show_progress = false) {
  validate(s);
  return detail::first_in_pieces(text, s, show_progress,
                                 [&](letter_view piece) { return find_champarnaud_word(piece, s.w); });
}

}  // namespace uhs
