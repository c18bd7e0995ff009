#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include <uhs/core/random.hpp>
#include <uhs/runtime/search.hpp>
#include "greedy_cover.hpp"
#include "other_strand.hpp"
#include "phase.hpp"
#include "relabel.hpp"
#include "smallest_set.hpp"

namespace uhs::detail {

/// Anneals labels that reverse complement turns upside down, so every set on the way is valid and closed.
class strand_extender {
 public:
  /// Offers its sets to `best`. `pass_seconds` is the time of one verification.
  static void extend(const word_set& start, std::string_view name, unsigned levels, smallest_set& best,
                     search_clock& clock, double pass_seconds) {
    const strand_extender search(start.shape(), levels, clock);
    std::optional<labelling> labels;
    try {
      labels = search.phased(0.7, best.is_known() ? clock.watch() : watchdog{});
    } catch (const out_of_time&) {
      return;
    }
    word_set first = labels->cut_words();
    candidate present{std::move(*labels), first.size(), phase_start};
    best.offer(std::move(first), phase_start);
    clock.set_aside_for_set(best.size(), pass_seconds);
    if (clock.expired()) return;
    search.cool_best_start(present, start, name, best);
    best.offer(present.labels.cut_words(), present.start);
    if (has_at_most(start.shape(), most_words_to_cover) && !clock.expired())
      search.cover_in_pairs(present, start, name, best);
    if (!clock.is_timed() || clock.expired()) return;
    auto ends = run_chains(chains_with_room(word_count(start.shape()) + 24 * node_count(start.shape())),
                           [&](std::size_t chain) { return search.reheat(present, chain + 1); });
    for (smallest_set& end : ends) {
      if (end.is_known()) best.offer(end.take(), end.start());
    }
  }

 private:
  struct candidate {
    labelling labels;
    /// The words that the labels cut, before any annealing.
    std::uint64_t size;
    std::string_view start;
  };

  /// The greedy cover takes ten times as long as the rest, or more.
  static constexpr std::uint64_t most_words_to_cover = 1 << 20;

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

  labelling mirrored_labels(const path_labels& paths, watchdog watch) const {
    labelling labels = centred_labels(shape_, paths, levels_);
    labels.mirror_strands(watch);
    return labels;
  }

  void cool(labelling& labels) const {
    random_stream random = clock_.random(0);
    anneal(labels, sweeps_, 0, random, clock_);
  }

  /// Of the present labels, a few more phases and the starting set's own levels.
  void cool_best_start(candidate& present, const word_set& start, std::string_view name,
                       smallest_set& best) const {
    const auto offer = [&](labelling other, std::string_view others_start) {
      if (clock_.expired()) return;
      if (const std::uint64_t cuts = other.cut_words().size(); cuts < present.size)
        present = {std::move(other), cuts, others_start};
    };
    try {
      for (const double frequency : {0.85, 1.0}) offer(phased(frequency, clock_.watch()), phase_start);
      const cut_graph graph(shape_, clock_.watch());
      word_set closed = with_other_strand(start);
      graph.watch();
      cut_flags cut = graph.flags_of(closed);
      const path_labels paths(graph, cut);
      if (paths.longest() < levels_) best.offer(std::move(closed), name);
      offer(mirrored_labels(paths, graph.watch), name);
    } catch (const out_of_time&) {
      return;
    }
    cool(present.labels);
  }

  /// Cuts the start's long paths greedily, each word with its reverse complement. That pays only for a start
  /// that is the same on both strands already.
  void cover_in_pairs(candidate& present, const word_set& start, std::string_view name,
                      smallest_set& best) const {
    if (!is_same_on_both_strands(start)) return;
    try {
      const cut_graph graph(shape_, clock_.watch());
      cut_flags cut = graph.flags_of(start);
      const other_strand other(shape_);
      for (greedy_cover greedy(graph, cut, levels_);
           greedy.cut_batch(greedy_cover::usual_share(shape_)) > 0;) {
        if (clock_.progress(0, 1) > 0.75) return;
        for (unsigned e = 0; e < graph.edges; ++e) {
          if (cut[e] != 0) cut[other(e)] = 1;
        }
      }
      best.offer(graph.set_of(cut), name);
      labelling labels = mirrored_labels(path_labels(graph, cut), graph.watch);
      cool(labels);
      word_set words = labels.cut_words();
      if (const std::uint64_t size = words.size(); best.offer(std::move(words), name))
        present = {std::move(labels), size, name};
    } catch (const out_of_time&) {
      return;
    }
  }

  /// Rounds start in turn from the best so far and from a new phase, each with a heat of its own.
  smallest_set reheat(const candidate& first, std::uint64_t chain) const {
    random_stream random = clock_.random(chain);
    smallest_set best;
    std::optional<labelling> kept;
    try {
      for (unsigned round = 0; !clock_.expired(); ++round) {
        const bool is_new = round % 3 == 1;
        labelling next =
            is_new ? phased(0.5 + random.unit() * 0.6, clock_.watch()) : kept.value_or(first.labels);
        const std::uint64_t sweeps = sweeps_ * (4 + std::min(round, 30U));
        if (round % 3 != 0)
          anneal(next, sweeps, 0.09 + random.unit() * random.unit() * 5 / levels_, random, clock_);
        anneal(next, sweeps / 4, 0, random, clock_);
        if (best.offer(next.cut_words(), is_new ? phase_start : kept ? best.start() : first.start))
          kept = std::move(next);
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
