#pragma once

#include <cstdint>

/// The solver for paths reasons about bounds on small integers. Each has two sides, which both only rise: its
/// lower bound, and the mirror of its upper bound.
namespace uhs::detail::levels {

/// "This side is at least this high": the side above 12 bits of height. Of two atoms of one side the greater
/// is the stronger, and an atom plus n is n higher.
using atom = std::uint32_t;
using side = std::uint32_t;
using variable = std::uint32_t;

inline constexpr unsigned height_bits = 12;
/// Leaves room for a step below 0.
inline constexpr atom ground = 64;
/// And for one above this. The limit on clauses keeps the levels below 2900.
inline constexpr int highest_value = (1 << height_bits) - 2 * ground;

constexpr atom at_least(variable x, int value) {
  return (2 * x << height_bits) + ground + static_cast<atom>(value);
}
constexpr atom negated(atom a) { return a ^ ((2U << height_bits) - 1); }
constexpr atom at_most(variable x, int value) { return negated(at_least(x, value + 1)); }

constexpr side side_of(atom a) { return a >> height_bits; }
constexpr variable variable_of(atom a) { return side_of(a) / 2; }
constexpr bool is_upper_bound(atom a) { return side_of(a) % 2 != 0; }
/// The t for which the atom says x >= t, or denies it.
constexpr int threshold_of(atom a) {
  return static_cast<int>((is_upper_bound(a) ? negated(a) : a) - at_least(variable_of(a), 0));
}

}  // namespace uhs::detail::levels
