#pragma once

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include <uhs/mds/range.hpp>
#include "../large/paths.hpp"
#include "set_extender.hpp"
#include "strand_extender.hpp"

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

/// The set that an extension starts from, once verified.
struct measured_start {
  measured_start(const word_set& start, std::string_view called, string_length asked)
      : words(start), name(called), length(asked) {
    const stopwatch clock;
    const std::optional<path_length> found = large_analyse(start).path;
    if (!found) throw input_error("the starting set is not decycling");
    path = *found;
    pass_seconds = clock.seconds();
  }

  bool is_enough() const { return letters_on(path, words.shape()) < length; }
  bool is_optimal() const { return is_enough() && words.size() == necklace_count(words.shape()); }
  /// The start itself needs no second pass.
  started_set verified_result(word_set result, std::string_view start) const {
    if (is_enough() && result == words) return {{path, std::move(result)}, name};
    return {verified(std::move(result), length), start};
  }

  const word_set& words;
  std::string_view name;
  string_length length;
  path_length path{};
  double pass_seconds = 0;
};

}  // namespace detail

/// The most memory that extend() can take.
inline std::uint64_t extension_bytes(shape s, string_length length) {
  detail::cut_graph::checked_edges(s);
  // The graph's tables and a few sets take the rest. The labels come once the greedy cover has been freed.
  return detail::greedy_cover::bytes(s, detail::words_to_hit(s, length)) + 10 * word_count(s);
}

namespace detail {

inline started_set extend_within(const word_set& start, std::string_view name,
                                 const std::optional<start_recipe>& rival, string_length length,
                                 search_clock& clock) {
  const shape s = start.shape();
  const unsigned levels = words_to_hit(s, length);
  const measured_start given(start, name, length);
  if (given.is_optimal()) return {{given.path, start}, name};
  require_memory(extension_bytes(s, length), s);
  smallest_set best;
  if (given.is_enough()) {
    best.offer(start, name);
  } else if (clock.has_deadline()) {  // At the deadline it would be too late to make one.
    best.offer(phase_labels(s, levels).cut_words(), phase_start);
  }
  clock.set_aside_for_set(best.size(), given.pass_seconds);
  set_extender::extend(start, name, rival, levels, best, clock);
  return given.verified_result(best.take(), best.start());
}

inline measured_set extend_within(const word_set& start, string_length length, search_clock& clock) {
  return extend_within(start, given_start, std::nullopt, length, clock).set;
}

inline started_set extend_both_strands_within(const word_set& start, std::string_view name,
                                              string_length length, search_clock& clock) {
  const shape s = start.shape();
  const unsigned levels = words_to_hit(s, length);
  cut_graph::checked_edges(s);
  const measured_start given(start, name, length);
  smallest_set best;
  if (given.is_enough()) best.offer(with_other_strand(start), name);
  if (given.is_optimal() && best.size() == start.size()) return {{given.path, start}, name};
  require_memory(extension_bytes(s, length), s);
  clock.set_aside_for_set(best.size(), given.pass_seconds);
  if (!best.is_known() || !clock.expired())
    strand_extender::extend(start, name, levels, best, clock, given.pass_seconds);
  word_set closed = best.take();
  if (!is_same_on_both_strands(closed))
    throw std::logic_error("the extended set differs between the strands");
  return given.verified_result(std::move(closed), best.start());
}

}  // namespace detail

}  // namespace uhs
