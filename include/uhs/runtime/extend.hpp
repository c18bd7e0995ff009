#pragma once

#include <cstdint>

#include <uhs/runtime/search.hpp>
#include <uhs/schemes/tie_rule.hpp>

namespace uhs {

/// A small set that hits every string of `length` letters, made from a decycling set whose words it may drop.
/// If the start hits them all, the result is no larger. It has been verified, and comes with its remaining
/// path, and with the name of another start if that did better.
///
/// On both strands the set holds the reverse complement of each of its words, and so keeps its guarantee
/// however a tool looks them up. It is then no larger than the start with its reverse complements.
started_set extend_and_name_start(const word_set& start, string_length length, strands read,
                                  const search_budget& budget = {});

inline measured_set extend_and_measure(const word_set& start, string_length length,
                                       const search_budget& budget = {}) {
  return extend_and_name_start(start, length, strands::forward, budget).set;
}

inline measured_set extend_on_both_strands(const word_set& start, string_length length,
                                           const search_budget& budget = {}) {
  return extend_and_name_start(start, length, strands::both, budget).set;
}

inline word_set extend(const word_set& start, string_length length, const search_budget& budget = {}) {
  return extend_and_measure(start, length, budget).words;
}

/// extend_and_measure() with a start of its own choice. It tries the Mykkeltveit set and the lift of the best
/// known binary set; under a short time limit, only one of them.
started_set small_hitting_set(shape s, string_length length, const search_budget& budget = {});

/// extend_on_both_strands() from the symmetric set, or from the Mykkeltveit set where there is none.
started_set small_hitting_set_on_both_strands(shape s, string_length length,
                                              const search_budget& budget = {});

/// The memory to make or read a start, and to extend it. Where the start may be enough as it is, this is the
/// memory to find that out, and it throws limit_error if even that is lacking.
std::uint64_t extension_bytes(shape s, string_length length);

}  // namespace uhs
