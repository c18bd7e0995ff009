#pragma once

#include <uhs/runtime/optimize.hpp>

#include "budget.hpp"

/// The searches as stages of a longer one, on its clock.
namespace uhs::detail {

/// The number of words in a string of this length, or fewer where the method cannot count that far: the set
/// is then stronger than asked for.
unsigned words_to_hit(shape s, string_length length);

measured_set extend_within(const word_set& start, string_length length, search_clock& clock);
started_set optimize_within(shape s, path_goal goal, search_clock& clock);

}  // namespace uhs::detail
