#pragma once

#include <cstdint>
#include <optional>

namespace uhs::detail {

/// Keeps the levels of a path near a tapered phase. See phase_weights.
struct level_band {
  double frequency = 0;
  double taper = 0;
  /// A node at the usual distance from the origin may stray by about this part of a turn, and others in
  /// inverse proportion.
  double width = 0;
};

/// Is there a solution of at most this value?
struct question {
  std::int64_t at_most = 0;
  bool expects_solution = false;
  /// With a band, an answer of no says nothing of the optimum.
  std::optional<level_band> band = {};
};

enum class answer : std::uint8_t { open, found, refuted };

struct solver_style {
  bool logs_proof = false;
  int seed = 0;
};

}  // namespace uhs::detail
