#pragma once

#include <algorithm>
#include <optional>

#include <uhs/core/strands.hpp>
#include <uhs/runtime/design/phase.hpp>
#include <uhs/runtime/design/relabel.hpp>

namespace uhs::detail {

/// Anneals labels that reverse complement turns upside down, so every set on the way is valid and closed.
class strand_extender {
 public:
  static word_set extend(const word_set& start, unsigned levels, const search_clock& clock) {
    const strand_extender search(start.shape(), levels, clock);
    labelling best = search.first_labels(start);
    if (clock.is_timed() && !clock.expired()) {
      const auto ends = run_chains(
          thread_count(), [&](std::size_t chain) { return std::optional(search.reheat(best, chain + 1)); });
      best = **std::ranges::min_element(ends, {}, [](const auto& end) { return cuts(*end); });
    }
    return best.cut_words();
  }

 private:
  strand_extender(shape s, unsigned levels, const search_clock& clock)
      : shape_(s),
        levels_(levels),
        clock_(clock),
        sweeps_(std::clamp<std::uint64_t>((std::uint64_t{1} << 25) / node_count(s), 40, 4000)) {}

  static std::uint64_t cuts(const labelling& labels) { return labels.cut_words().size(); }

  /// Reverse complement reflects the phase about a quarter turn, so the levels start there.
  labelling phased(double frequency) const {
    const unsigned laps = ((shape_.w + levels_ - 1) / levels_) | 1;
    labelling labels(shape_, levels_);
    for_each_phase(shape_, phase_weights(shape_.w, frequency, 1), [&](std::size_t node, double turns) {
      labels.labels()[node] =
          static_cast<labelling::label>(static_cast<unsigned>((turns + 0.25) * laps * levels_) % levels_);
    });
    labels.mirror_strands();
    return labels;
  }

  /// The best of a few phases and of the starting set's own levels, cooled.
  labelling first_labels(const word_set& start) const {
    labelling best = phased(0.7);
    const auto offer = [&](labelling other) {
      if (cuts(other) < cuts(best)) best = std::move(other);
    };
    for (const double frequency : {0.85, 1.0}) {
      if (!clock_.expired()) offer(phased(frequency));
    }
    try {
      const cut_graph graph(shape_, clock_.watch());
      cut_flags cut = graph.flags_of(on_either_strand(start));
      labelling own = centred_labels(shape_, path_labels(graph, cut), levels_);
      own.mirror_strands();
      offer(std::move(own));
    } catch (const out_of_time&) {
      return best;
    }
    random_stream random = clock_.random(0);
    anneal(best, sweeps_, 0, random, clock_);
    return best;
  }

  /// Rounds start in turn from the best so far and from a new phase, each with a heat of its own.
  labelling reheat(labelling best, std::uint64_t chain) const {
    random_stream random = clock_.random(chain);
    for (unsigned round = 0; !clock_.expired(); ++round) {
      labelling next = round % 3 == 1 ? phased(0.5 + random.unit() * 0.6) : best;
      const std::uint64_t sweeps = sweeps_ * (4 + std::min(round, 30U));
      if (round % 3 != 0)
        anneal(next, sweeps, 0.09 + random.unit() * random.unit() * 5 / levels_, random, clock_);
      anneal(next, sweeps / 4, 0, random, clock_);
      if (cuts(next) <= cuts(best)) best = std::move(next);
    }
    return best;
  }

  shape shape_;
  unsigned levels_;
  const search_clock& clock_;
  std::uint64_t sweeps_;
};

}  // namespace uhs::detail
