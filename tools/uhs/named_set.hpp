#pragma once

#include <uhs/runtime/large_sets.hpp>

#include "request.hpp"

namespace uhs::cli {

/// Refuses what is wrong with the set's own options, and then a job of this many bytes if it cannot fit.
inline word_set build_named_set(const request& asked, std::uint64_t (*peak_bytes)(shape)) {
  const shape s = asked.chosen_shape();
  if (asked.name == "forbidden") forbidden_zeros(s, asked.zeros);
  detail::require_memory(peak_bytes(s), s);
  if (asked.name == "mykkeltveit") return large_mykkeltveit(s, asked.origin_pick());
  if (asked.name == "champarnaud") return large_champarnaud(s);
  return large_forbidden(s, asked.zeros);
}

}  // namespace uhs::cli
