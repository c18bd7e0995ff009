#pragma once

#include <cstdint>
#include <limits>

namespace uhs::detail {

/// A variable from 1 on, or its negation. Clauses are written without regard to the ends of their ranges,
/// where these two constants stand in for variables.
using literal = std::int32_t;
inline constexpr literal always = std::numeric_limits<literal>::max();
inline constexpr literal never = -always;

/// Room for any clause of a formula: one literal for each letter of a context, and a few more.
inline constexpr unsigned longest_clause = 24;

}  // namespace uhs::detail
