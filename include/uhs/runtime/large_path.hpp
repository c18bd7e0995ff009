#pragma once

#include <cstdint>

#include <uhs/graph/remaining_path.hpp>

namespace uhs {

/// The most memory that large_analyse can take, the set included.
std::uint64_t analysis_bytes(shape s);

/// analyse() on all threads, in a few bits per word. It works in the set's own table, so move the set in if
/// it is not needed afterwards. The witness may differ from analyse()'s, but not with the number of threads.
analysis large_analyse(word_set set, bool show_progress = false);

}  // namespace uhs
