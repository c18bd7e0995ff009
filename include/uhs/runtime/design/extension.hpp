#pragma once

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include <uhs/mds/range.hpp>
#include <uhs/runtime/design/set_extender.hpp>
#include <uhs/runtime/large/paths.hpp>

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
  measured_start(const word_set& start, string_length asked) : words(start), length(asked) {
    const stopwatch clock;
    const std::optional<path_length> found = large_analyse(start).path;
    if (!found) throw input_error("the starting set is not decycling");
    path = *found;
    pass_seconds = clock.seconds();
  }

  bool is_enough() const { return letters_on(path, words.shape()) < length; }
  bool is_optimal() const { return is_enough() && words.size() == necklace_count(words.shape()); }
  /// The start itself needs no second pass.
  measured_set verified_result(word_set result) const {
    return is_enough() && result == words ? measured_set{path, std::move(result)}
                                          : verified(std::move(result), length);
  }

  const word_set& words;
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

inline measured_set extend_within(const word_set& start, string_length length, search_clock& clock) {
  const shape s = start.shape();
  const unsigned levels = words_to_hit(s, length);
  const measured_start given(start, length);
  if (given.is_optimal()) return {given.path, start};
  require_memory(extension_bytes(s, length), s);
  smallest_set best;
  if (given.is_enough()) {
    best.offer(start);
  } else if (clock.has_deadline()) {  // At the deadline it would be too late to make one.
    best.offer(phase_labels(s, levels).cut_words());
  }
  clock.set_aside_for_set(best.size(), given.pass_seconds);
  set_extender::extend(start, levels, best, clock);
  return given.verified_result(best.take());
}

}  // namespace detail

}  // namespace uhs
