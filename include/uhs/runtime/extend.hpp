#pragma once

#include <stdexcept>
#include <utility>

#include <uhs/runtime/design/extension.hpp>
#include <uhs/runtime/design/strand_extender.hpp>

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
  const shape s = start.shape();
  const unsigned levels = detail::words_to_hit(s, length);
  detail::cut_graph::checked_edges(s);
  const detail::measured_start given(start, length);
  detail::smallest_set best;
  if (given.is_enough()) best.offer(detail::with_other_strand(start));
  if (given.is_optimal() && best.size() == start.size()) return {given.path, start};
  require_memory(extension_bytes(s, length), s);
  clock.set_aside_for_set(best.size(), given.pass_seconds);
  if (!best.is_known() || !clock.expired())
    detail::strand_extender::extend(start, levels, best, clock, given.pass_seconds);
  word_set closed = best.take();
  if (!detail::is_same_on_both_strands(closed))
    throw std::logic_error("the extended set differs between the strands");
  return given.verified_result(std::move(closed));
}

/// The set alone.
inline word_set extend(const word_set& start, string_length length, const search_budget& budget = {}) {
  return extend_and_measure(start, length, budget).words;
}

}  // namespace uhs
