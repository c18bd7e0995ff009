#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include <uhs/core/random.hpp>
#include <uhs/runtime/design/other_strand.hpp>
#include <uhs/runtime/design/phase.hpp>
#include <uhs/runtime/design/relabel.hpp>
#include <uhs/runtime/design/smallest_set.hpp>

namespace uhs::detail {

/// Anneals labels that reverse complement turns upside down, so every set on the way is valid and closed.
class strand_extender {
 public:
  /// Offers its sets to `best`. `pass_seconds` is the time of one verification.
  static void extend(const word_set& start, unsigned levels, smallest_set& best, search_clock& clock,
                     double pass_seconds) {
    const strand_extender search(start.shape(), levels, clock);
    std::optional<labelling> labels;
    try {
      labels = search.phased(0.7, best.is_known() ? clock.watch() : watchdog{});
    } catch (const out_of_time&) {
      return;
    }
    word_set first = labels->cut_words();
    const std::uint64_t size = first.size();
    best.offer(std::move(first));
    clock.set_aside_for_set(best.size(), pass_seconds);
    if (clock.expired()) return;
    search.cool_best_start(*labels, size, start, best);
    best.offer(labels->cut_words());
    if (!clock.is_timed() || clock.expired()) return;
    auto ends = run_chains(chains_with_room(word_count(start.shape()) + 24 * node_count(start.shape())),
                           [&](std::size_t chain) { return search.reheat(*labels, chain + 1); });
    for (smallest_set& end : ends) {
      if (end.is_known()) best.offer(end.take());
    }
  }

 private:
  strand_extender(shape s, unsigned levels, const search_clock& clock)
      : shape_(s),
        levels_(levels),
        clock_(clock),
        sweeps_(std::clamp<std::uint64_t>((std::uint64_t{1} << 25) / node_count(s), 40, 4000)) {}

  /// Reverse complement reflects the phase about a quarter turn, so the levels start there.
  labelling phased(double frequency, watchdog watch) const {
    const unsigned laps = ((shape_.w + levels_ - 1) / levels_) | 1;
    labelling labels(shape_, levels_);
    for_each_phase(
        shape_, phase_weights(shape_.w, frequency, 1),
        [&](std::size_t node, double turns) {
          labels.labels()[node] =
              static_cast<labelling::label>(static_cast<unsigned>((turns + 0.25) * laps * levels_) % levels_);
        },
        watch);
    labels.mirror_strands(watch);
    return labels;
  }

  /// Of these labels, which cut `size` words, a few more phases and the starting set's own levels.
  void cool_best_start(labelling& labels, std::uint64_t size, const word_set& start,
                       smallest_set& best) const {
    const auto offer = [&](labelling other) {
      if (clock_.expired()) return;
      if (const std::uint64_t cuts = other.cut_words().size(); cuts < size) {
        labels = std::move(other);
        size = cuts;
      }
    };
    try {
      for (const double frequency : {0.85, 1.0}) offer(phased(frequency, clock_.watch()));
      const cut_graph graph(shape_, clock_.watch());
      word_set closed = with_other_strand(start);
      graph.watch();
      cut_flags cut = graph.flags_of(closed);
      const path_labels paths(graph, cut);
      if (paths.longest() < levels_) best.offer(std::move(closed));
      labelling own = centred_labels(shape_, paths, levels_);
      own.mirror_strands(graph.watch);
      offer(std::move(own));
    } catch (const out_of_time&) {
      return;
    }
    random_stream random = clock_.random(0);
    anneal(labels, sweeps_, 0, random, clock_);
  }

  /// Rounds start in turn from the best so far and from a new phase, each with a heat of its own.
  smallest_set reheat(const labelling& first, std::uint64_t chain) const {
    random_stream random = clock_.random(chain);
    smallest_set best;
    std::optional<labelling> kept;
    try {
      for (unsigned round = 0; !clock_.expired(); ++round) {
        labelling next =
            round % 3 == 1 ? phased(0.5 + random.unit() * 0.6, clock_.watch()) : kept.value_or(first);
        const std::uint64_t sweeps = sweeps_ * (4 + std::min(round, 30U));
        if (round % 3 != 0)
          anneal(next, sweeps, 0.09 + random.unit() * random.unit() * 5 / levels_, random, clock_);
        anneal(next, sweeps / 4, 0, random, clock_);
        if (best.offer(next.cut_words())) kept = std::move(next);
      }
    } catch (const out_of_time&) {
      return best;
    }
    return best;
  }

  shape shape_;
  unsigned levels_;
  const search_clock& clock_;
  std::uint64_t sweeps_;
};

}  // namespace uhs::detail
