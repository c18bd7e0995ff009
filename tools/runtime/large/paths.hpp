#pragma once

#include <cstdint>
#include <utility>

#include "block_peeling.hpp"

namespace uhs {

/// The most memory that large_analyse can take, the set included.
inline std::uint64_t analysis_bytes(shape s) {
  return table_bytes(s) + detail::block_peeling::working_bytes(s);
}

/// analyse() on all threads, in a few bits per word. It works in the set's own table, so move the set in if
/// it is not needed afterwards. The witness may differ from analyse()'s, but not with the number of threads.
inline analysis large_analyse(word_set set, bool show_progress = false) {
  const shape s = set.shape();
  if (!detail::block_layout(s.sigma).suits(s)) return analyse(set);
  require_memory(detail::block_peeling::working_bytes(s), s);
  return detail::block_peeling(std::move(set)).run(show_progress);
}

}  // namespace uhs
