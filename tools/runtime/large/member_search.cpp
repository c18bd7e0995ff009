#include "member_search.hpp"

#include <algorithm>
#include <mutex>
#include <stdexcept>
#include <string>

#include <uhs/runtime/progress_line.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/rolling.hpp>

#include "../system/machine.hpp"

namespace uhs::detail {
namespace {

bool is_within_alphabet(letter_view text, unsigned sigma) {
  letter greatest = 0;
  for (const letter x : text) greatest = x > greatest ? x : greatest;
  return greatest < sigma;
}

std::optional<std::size_t> first_in_piece(const rolling_mykkeltveit& set, letter_view piece) {
  std::size_t first = piece.size();
  set.classify(piece, [&](std::size_t at, bool is_member) {
    if (is_member && at < first) first = at;
  });
  return first < piece.size() ? std::optional(first) : std::nullopt;
}

checked_witness accept_witness(letters text, shape s, std::optional<std::size_t> member) {
  if (member) {
    throw std::logic_error("the witness for " + describe(s) + " has a member of the set at letter " +
                           std::to_string(*member));
  }
  const path_length path{text.size() < s.w ? 0 : text.size() - s.w + 1};
  return {std::move(text), path};
}

}  // namespace

std::optional<std::size_t> first_in_pieces(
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

std::optional<std::size_t> large_find_mykkeltveit_word(letter_view text, shape s, rotation origin,
                                                       bool show_progress) {
  const auto set = rolling_mykkeltveit::of_any_length(s, origin);
  return first_in_pieces(text, s, show_progress,
                         [&](letter_view piece) { return first_in_piece(set, piece); });
}

std::optional<std::size_t> large_find_champarnaud_word(letter_view text, shape s, bool show_progress) {
  validate(s);
  return first_in_pieces(text, s, show_progress,
                         [&](letter_view piece) { return find_champarnaud_word(piece, s.w); });
}

checked_witness check_mykkeltveit(letters text, shape s, rotation origin, bool show_progress) {
  const std::optional<std::size_t> member = large_find_mykkeltveit_word(text, s, origin, show_progress);
  return accept_witness(std::move(text), s, member);
}

checked_witness check_champarnaud(letters text, shape s, bool show_progress) {
  const std::optional<std::size_t> member = large_find_champarnaud_word(text, s, show_progress);
  return accept_witness(std::move(text), s, member);
}

}  // namespace uhs::detail
