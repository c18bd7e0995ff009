#pragma once

#include <optional>
#include <utility>

#include <tools/runtime/design/extension.hpp>

namespace uhs {

/// A small set that hits every string of `length` letters, made from a decycling set whose words it may drop.
/// If the start hits them all, the result is no larger. It has been verified, and comes with its remaining
/// path.
inline measured_set extend_and_measure(const word_set& start, string_length length,
                                       const search_budget& budget = {}) {
  detail::search_clock clock(budget);
  return detail::extend_within(start, length, clock);
}

/// The same for a set that holds the reverse complement of each of its words, and so keeps its guarantee
/// however a tool looks up the strands. If the start hits them all, the result is no larger than the start
/// with its reverse complements.
inline measured_set extend_on_both_strands(const word_set& start, string_length length,
                                           const search_budget& budget = {}) {
  detail::search_clock clock(budget);
  return detail::extend_both_strands_within(start, given_start, length, clock).set;
}

/// The set alone.
inline word_set extend(const word_set& start, string_length length, const search_budget& budget = {}) {
  return extend_and_measure(start, length, budget).words;
}

/// extend_and_measure() with a start of its own choice. It tries the Mykkeltveit set and the lift of the best
/// known binary set; under a short time limit, only one of them.
inline started_set small_hitting_set(shape s, string_length length, const search_budget& budget = {}) {
  detail::search_clock clock(budget);
  detail::words_to_hit(s, length);
  detail::start_recipe first = detail::mykkeltveit_start;
  std::optional<detail::start_recipe> rival;
  if (detail::is_lift_worth_trying(s)) {
    rival = detail::lifted_start(s.w);
    // A minimum set that meets the length is the answer, so the first is the minimum set with the shorter
    // path.
    if (detail::is_lift_minimum(s)) std::swap(first, *rival);
  }
  return detail::extend_within(first.make(s), first.name, rival, length, clock);
}

/// extend_on_both_strands() from the symmetric set, or from the Mykkeltveit set where there is none.
inline started_set small_hitting_set_on_both_strands(shape s, string_length length,
                                                     const search_budget& budget = {}) {
  detail::search_clock clock(budget);
  detail::words_to_hit(s, length);
  const detail::start_recipe first =
      has_symmetric_set(s) ? detail::symmetric_start : detail::mykkeltveit_start;
  return detail::extend_both_strands_within(first.make(s), first.name, length, clock);
}

}  // namespace uhs
