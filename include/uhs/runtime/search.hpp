#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string_view>

#include <uhs/mds/range.hpp>

/// What extend, optimize and solve take and give.
namespace uhs {

struct search_budget {
  /// Without a limit a search does a fixed amount of work, and its result depends on the seed alone.
  std::optional<double> seconds;
  std::uint64_t seed = 0;
  /// When this turns true, the search ends with its best so far. A signal handler may set it.
  const std::atomic<bool>* interrupted = nullptr;
  /// What the caller will spend on each word of a set or number of a certificate, as in writing it. The
  /// search leaves it that time.
  double seconds_per_word = 0;
};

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
