#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

/// What a search is asked, apart from the searches, which are costly to compile.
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

enum class path_goal : std::uint8_t { shortest, longest };

}  // namespace uhs
