#pragma once

#include <string_view>

#include <uhs/mds/range.hpp>

namespace uhs {

/// What a search found, and the name of the start that led to it.
struct started_set {
  measured_set set;
  std::string_view start;
};

/// The caller's own set.
inline constexpr std::string_view given_start = "given";
/// Labels from the angle of each node, which need no set.
inline constexpr std::string_view phase_start = "phase";

}  // namespace uhs
