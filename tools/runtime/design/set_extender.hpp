#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

#include <uhs/core/random.hpp>
#include <uhs/mds/retiming.hpp>
#include "greedy_cover.hpp"
#include "phase.hpp"
#include "relabel.hpp"
#include "smallest_set.hpp"
#include "starts.hpp"

namespace uhs::detail {

/// Covers the long paths greedily, then anneals labels. It offers each valid set on the way to `best`, so it
/// can stop anywhere.
class set_extender {
 public:
  /// A rival is a second start. Both are covered and go through the trial rounds, and the smaller goes on.
  static void extend(const word_set& start, std::string_view name, const std::optional<start_recipe>& rival,
                     unsigned levels, smallest_set& best, const search_clock& clock) {
    try {
      set_extender(start.shape(), levels, clock).run(start, name, rival, best);
    } catch (const out_of_time&) {
      if (!best.is_known()) best.offer(phase_labels(start.shape(), levels).cut_words(), phase_start);
    }
  }

 private:
  /// A set without needless words, and the labels that the next round starts from.
  struct candidate {
    word_set words;
    std::uint64_t size;
    labelling centred;
    std::string_view start;
  };

  set_extender(shape s, unsigned levels, const search_clock& clock)
      : graph_(s, clock.watch()),
        levels_(levels),
        clock_(clock),
        sweeps_(labelling::is_vectorised(s) ? 1500 : 200) {}

  void run(const word_set& start, std::string_view name, const std::optional<start_recipe>& rival,
           smallest_set& best) const {
    random_stream random = clock_.random(0);
    std::optional<candidate> present = tried(start, name, best, random);
    // The rival takes about as long again, and the greedy cover may have only half the time.
    if (present && rival && !is_done(*present) && clock_.progress(0, 1) < 0.25) {
      const word_set leader = std::move(present->words);
      const std::string_view leaders_start = present->start;
      present.reset();  // The cover needs the room.
      random_stream rivals_random = clock_.random(0);
      present = tried(rival->make(graph_.shape), rival->name, best, rivals_random);
      if (present && present->size > leader.size()) present = pruned(leader, leaders_start);
    }
    if (present) finish(std::move(*present), best, random);
  }

  /// Nothing, if `best` is now as small as a set can be.
  std::optional<candidate> tried(const word_set& start, std::string_view name, smallest_set& best,
                                 random_stream& random) const {
    cut_flags cut = graph_.flags_of(start);
    if (start.size() == necklace_count(graph_.shape) && retime_to_fit(cut)) {
      best.offer(graph_.set_of(cut), name);
      return std::nullopt;
    }
    candidate present = covered(cut, name, best);
    best.offer(present.words, present.start);
    anneal_rounds(present, trial_rounds(), best, random);
    return present;
  }

  /// On a small graph the lead often changes after one round, and all of them take milliseconds.
  int trial_rounds() const { return graph_.edges < 1 << 14 ? rounds : 1; }

  void anneal_rounds(candidate& present, int count, smallest_set& best, random_stream& random) const {
    for (; count > 0 && !is_done(present); --count) {
      present = improved(present, sweeps_, 0, random);
      best.offer(present.words, present.start);
    }
  }

  void finish(candidate present, smallest_set& best, random_stream& random) const {
    anneal_rounds(present, rounds - trial_rounds(), best, random);
    if (!clock_.is_timed() || is_done(present)) return;
    const std::uint64_t bytes_per_chain = 2 * std::uint64_t{graph_.edges} + 32 * std::uint64_t{graph_.nodes};
    auto ends = run_chains(labelling::is_threaded(graph_.shape) ? 1 : chains_with_room(bytes_per_chain),
                           [&](std::size_t chain) { return std::optional(reheat(present, chain + 1)); });
    for (std::optional<word_set>& end : ends) best.offer(std::move(*end), present.start);
  }

  bool is_done(const candidate& set) const {
    return clock_.expired() || set.size == necklace_count(graph_.shape);
  }

  /// F-moves alone may shorten the paths enough, and then no set is smaller.
  bool retime_to_fit(cut_flags& cut) const {
    const buffer<unsigned> order = graph_.sinks_first(cut);
    retiming solver(graph_, cut, order);
    if (solver.least_path(levels_ - 1, levels_ - 1) >= levels_) return false;
    cut = solver.member();
    return true;
  }

  /// Offers a set to `best` as soon as no path is too long.
  candidate covered(cut_flags& cut, std::string_view start, smallest_set& best) const {
    auto paths = std::make_unique<path_labels>(graph_, cut);
    if (paths->longest() >= levels_) {
      paths.reset();
      cut_greedily(cut);
      paths = std::make_unique<path_labels>(graph_, cut);
    }
    if (paths->longest() >= levels_) {  // The greedy cover ran out of time.
      labelling labels = centred_labels(graph_.shape, *paths, levels_);
      graph_.watch();
      if (labelling other = phase_labels(graph_.shape, levels_);
          other.cut_words().size() < labels.cut_words().size()) {
        labels = std::move(other);
        start = phase_start;
      }
      graph_.watch();
      word_set words = labels.cut_words();
      const std::uint64_t size = words.size();
      return {std::move(words), size, std::move(labels), start};
    }
    best.offer(graph_.set_of(cut), start);
    return pruned(*paths, cut, start);
  }

  /// On a large graph the passes that follow are slow too, so they get half the time.
  void cut_greedily(cut_flags& cut) const {
    const double share = labelling::is_threaded(graph_.shape) ? 0.5 : 1;
    greedy_cover greedy(graph_, cut, levels_);
    while (clock_.progress(0, 1) < share && greedy.cut_batch(greedy_cover::usual_share(graph_.shape)) > 0) {
    }
  }

  candidate pruned(path_labels& paths, const cut_flags& cut, std::string_view start) const {
    paths.drop_needless_cuts(levels_ - 1);
    word_set words = graph_.set_of(cut);
    const std::uint64_t size = words.size();
    return {std::move(words), size, centred_labels(graph_.shape, paths, levels_), start};
  }

  candidate pruned(const word_set& words, std::string_view start) const {
    graph_.watch();
    cut_flags cut = graph_.flags_of(words);
    path_labels paths(graph_, cut);
    return pruned(paths, cut, start);
  }

  candidate pruned(const labelling& labels, std::string_view start) const {
    word_set words = labels.cut_words();
    try {
      return pruned(words, start);
    } catch (const out_of_time&) {
      const std::uint64_t size = words.size();
      return {std::move(words), size, labels, start};
    }
  }

  /// At temperature 0 this swaps words for their neighbours and drops what that frees, and never adds one.
  candidate improved(const candidate& from, std::uint64_t sweeps, double temperature,
                     random_stream& random) const {
    labelling labels = from.centred;
    if (temperature > 0) anneal(labels, sweeps, temperature, random, clock_);
    anneal(labels, temperature > 0 ? sweeps / 4 : sweeps, 0, random, clock_);
    return pruned(labels, from.start);
  }

  /// Heat helps with few levels and harms with many, so each round draws its own, and is kept unless it is
  /// worse.
  word_set reheat(candidate best, std::uint64_t chain) const {
    random_stream random = clock_.random(chain);
    for (unsigned round = 0; !is_done(best); ++round) {
      const double temperature = round % 2 == 0 ? 0 : 0.09 + random.unit() * random.unit() * 5 / levels_;
      candidate next = improved(best, sweeps_ * (2 + std::min(round, 60U)), temperature, random);
      if (next.size <= best.size) best = std::move(next);
    }
    return std::move(best.words);
  }

  static constexpr int rounds = 3;
  cut_graph graph_;
  unsigned levels_;
  const search_clock& clock_;
  std::uint64_t sweeps_;
};

}  // namespace uhs::detail
