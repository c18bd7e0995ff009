#pragma once

#include <optional>

namespace uhs::cli {

/// Says so, from the first rank alone, if an MPI launcher has bound the ranks so that cores stay idle which
/// they would otherwise use.
void note_idle_cores(std::optional<unsigned> wanted_threads);

}  // namespace uhs::cli
