#pragma once

#include <algorithm>

#include <uhs/mds/range.hpp>
#include <uhs/runtime/design/set_extender.hpp>
#include <uhs/runtime/design/strand_extender.hpp>
#include <uhs/runtime/large_path.hpp>

namespace uhs {
namespace detail {

/// The number of words in a string of this length, or fewer where the method cannot count that far: the set
/// is then stronger than asked for.
inline unsigned words_to_hit(shape s, string_length length) {
  validate(s);
  if (length < s.w) throw input_error("L is less than w: no word fits in a string that short");
  return static_cast<unsigned>(
      std::min<std::uint64_t>(length.value - s.w + 1, greedy_cover::longest_countable(s.sigma)));
}

inline measured_set verified(word_set extended, string_length length) {
  const std::optional<path_length> left = large_analyse(extended).path;
  if (!left || letters_on(*left, extended.shape()) >= length)
    throw std::logic_error("the extended set failed its verification");
  return {*left, std::move(extended)};
}

}  // namespace detail

/// The most memory that extend() can take.
inline std::uint64_t extension_bytes(shape s, string_length length) {
  detail::cut_graph::checked_edges(s);
  // The graph's tables and the batch of candidates take the rest.
  return detail::greedy_cover::bytes(s, detail::words_to_hit(s, length)) + 16 * word_count(s) +
         32 * node_count(s);
}

/// A small set that hits every string of `length` letters, made from a decycling set whose words it may drop.
/// The result has been verified, and comes with its remaining path.
inline measured_set extend_and_measure(const word_set& start, string_length length,
                                       const search_budget& budget = {}) {
  const detail::search_clock clock(budget);
  const shape s = start.shape();
  const std::optional<path_length> path = large_analyse(start).path;
  const unsigned levels = detail::words_to_hit(s, length);
  if (!path) throw input_error("the starting set is not decycling");
  if (letters_on(*path, s) < length && start.size() == necklace_count(s)) return {*path, start};
  require_memory(extension_bytes(s, length), s);
  return detail::verified(detail::set_extender::extend(start, levels, clock), length);
}

/// The same for a set that holds the reverse complement of each of its words, and so keeps its guarantee
/// however a tool looks up the strands.
inline measured_set extend_on_both_strands(const word_set& start, string_length length,
                                           const search_budget& budget = {}) {
  const detail::search_clock clock(budget);
  const shape s = start.shape();
  const unsigned levels = detail::words_to_hit(s, length);
  if (!large_analyse(start).path) throw input_error("the starting set is not decycling");
  require_memory(extension_bytes(s, length), s);
  word_set closed = detail::strand_extender::extend(start, levels, clock);
  if (closed != on_either_strand(closed))
    throw std::logic_error("the extended set differs between the strands");
  return detail::verified(std::move(closed), length);
}

/// The set alone.
inline word_set extend(const word_set& start, string_length length, const search_budget& budget = {}) {
  return extend_and_measure(start, length, budget).words;
}

}  // namespace uhs
