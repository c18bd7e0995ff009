#pragma once

#include <string_view>

#include <uhs/runtime/large_sets.hpp>
#include <uhs/runtime/search.hpp>
#include "../large/lift.hpp"
#include "binary_sets.hpp"

/// The sets that a search can start from, where the caller gives none.
namespace uhs::detail {

struct start_recipe {
  std::string_view name;
  word_set (*make)(shape);
};

inline constexpr start_recipe mykkeltveit_start{"mykkeltveit", [](shape s) { return large_mykkeltveit(s); }};
inline constexpr start_recipe symmetric_start{"symmetric", large_symmetric};

/// The lift of short_binary_set().
inline start_recipe lifted_start(unsigned w) {
  return {kept_binary_set(w) ? "lifted-best" : "lifted",
          [](shape s) { return large_lift_unchecked(short_binary_set(s.w), s.sigma); }};
}

constexpr bool is_lift_minimum(shape s) { return s.sigma == 2 || totient(s.w) + 1 >= s.w; }

/// Up to w = 2 every lift has the path of the Mykkeltveit set, and a binary set is its own lift.
inline bool is_lift_worth_trying(shape s) {
  return s.sigma == 2 ? kept_binary_set(s.w).has_value() : s.w > 2;
}

}  // namespace uhs::detail
