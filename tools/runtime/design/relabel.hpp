#pragma once

#include <algorithm>

#include <uhs/core/random.hpp>
#include "budget.hpp"
#include "labelling.hpp"
#include "path_labels.hpp"

namespace uhs::detail {

/// Each node in the middle of the levels open to it. Where paths are too long for the levels, they are
/// squeezed.
inline labelling centred_labels(shape s, const path_labels& paths, unsigned levels) {
  labelling result(s, levels);
  for (std::size_t v = 0; v < result.labels().size(); ++v) {
    const std::uint64_t depth = paths.depth()[v];
    const std::uint64_t through = depth + paths.height()[v] + 1;
    result.labels()[v] = static_cast<labelling::label>(through <= levels ? depth + (levels - through) / 2
                                                                         : depth * levels / through);
  }
  return result;
}

/// Cools in a straight line from `temperature` to half of it, with near and far offers in turn.
inline void anneal(labelling& labels, std::uint64_t sweeps, double temperature, random_stream& random,
                   const search_clock& clock) {
  const unsigned levels = labels.levels();
  const unsigned reaches[] = {levels / 5 + 1, levels / 20 + 1, levels / 10 + 2, levels / 2};
  const std::uint64_t unwatched = labels.labels().size() < 1 << 16 ? 8 : 1;
  for (std::uint64_t i = 0; i < sweeps && (i % unwatched != 0 || !clock.expired()); ++i) {
    labels.sweep(temperature * (1 - 0.5 * static_cast<double>(i) / static_cast<double>(sweeps)),
                 reaches[i % 4], random.next(), [&] { return clock.expired(); });
  }
}

}  // namespace uhs::detail
