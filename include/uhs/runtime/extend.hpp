#pragma once

#include <algorithm>
#include <cmath>

#include <uhs/mds/retiming.hpp>
#include <uhs/runtime/design/greedy_cover.hpp>
#include <uhs/runtime/design/relabel.hpp>
#include <uhs/runtime/large_path.hpp>

namespace uhs {
namespace detail {

/// The number of words in a string of this length, or fewer where the method cannot count that far: the set
/// is then stronger than asked for.
inline unsigned words_to_hit(shape s, string_length length) {
  validate(s);
  if (length < s.w) throw input_error("L is less than w: no word fits in a string that short");
  return static_cast<unsigned>(
      std::min<std::uint64_t>(length.value - s.w + 1, greedy_cover::longest_countable(s.sigma)));
}

class set_extender {
 public:
  set_extender(shape s, unsigned levels, const search_budget& budget)
      : graph_(s), levels_(levels), clock_(budget) {}

  word_set run(const word_set& start) {
    cut_flags cut = graph_.flags_of(start);
    if (start.size() == necklace_count(graph_.shape) && retime_to_fit(cut)) return graph_.set_of(cut);
    cover(cut);
    random_stream random = clock_.random(0);
    const labelling probe(graph_.shape, levels_);
    const std::uint64_t sweeps = probe.is_vectorised() ? 1500 : 200;
    for (int round = 0; round < 3 && !is_done(cut); ++round) cut = improved(cut, sweeps, 0, random);
    if (!clock_.is_timed()) return graph_.set_of(cut);
    const auto ends = run_chains(probe.is_threaded() ? 1 : thread_count(),
                                 [&](std::size_t chain) { return reheat(cut, sweeps, chain + 1); });
    return graph_.set_of(*std::ranges::min_element(ends, {}, size_of));
  }

 private:
  static std::uint64_t size_of(const cut_flags& cut) {
    return static_cast<std::uint64_t>(std::ranges::count(cut, 1));
  }
  bool is_done(const cut_flags& cut) const {
    return clock_.expired() || size_of(cut) == necklace_count(graph_.shape);
  }

  /// F-moves alone may shorten the paths enough, and then no set is smaller.
  bool retime_to_fit(cut_flags& cut) const {
    const buffer<unsigned> order = graph_.sinks_first(cut);
    retiming solver(graph_, cut, order);
    if (solver.least_path(levels_ - 1, levels_ - 1) >= levels_) return false;
    cut = solver.member();
    return true;
  }

  void cover(cut_flags& cut) const {
    if (path_labels(graph_, cut).longest() >= levels_) {
      greedy_cover greedy(graph_, cut, levels_);
      while (!clock_.expired() && greedy.cut_batch(graph_.edges <= 1 << 16 ? 0.8 : 0.6) > 0) {
      }
    }
    if (const path_labels paths(graph_, cut); paths.longest() >= levels_) {  // Out of time: finish quickly.
      cut = graph_.flags_of(centred_labels(graph_.shape, paths, levels_).cut_words());
    }
    path_labels(graph_, cut).drop_needless_cuts(levels_ - 1);
  }

  /// At temperature 0 this swaps words for their neighbours and drops what that frees, and never adds one.
  cut_flags improved(cut_flags cut, std::uint64_t sweeps, double temperature, random_stream& random) const {
    labelling labels = centred_labels(graph_.shape, path_labels(graph_, cut), levels_);
    if (temperature > 0) anneal(labels, sweeps, temperature, random, clock_);
    anneal(labels, temperature > 0 ? sweeps / 4 : sweeps, 0, random, clock_);
    cut = graph_.flags_of(labels.cut_words());
    path_labels(graph_, cut).drop_needless_cuts(levels_ - 1);
    return cut;
  }

  /// Heat helps with few levels and harms with many, so each round draws its own, and is kept unless it is
  /// worse.
  cut_flags reheat(cut_flags best, std::uint64_t sweeps, std::uint64_t chain) const {
    random_stream random = clock_.random(chain);
    for (unsigned round = 0; !is_done(best); ++round) {
      const double temperature = round % 2 == 0 ? 0 : 0.09 + random.unit() * random.unit() * 5 / levels_;
      cut_flags next = improved(best, sweeps * (2 + std::min(round, 60U)), temperature, random);
      if (size_of(next) <= size_of(best)) best = std::move(next);
    }
    return best;
  }

  cut_graph graph_;
  unsigned levels_;
  search_clock clock_;
};

}  // namespace detail

/// The most memory that extend() can take.
inline std::uint64_t extension_bytes(shape s, string_length length) {
  detail::cut_graph::checked_edges(s);
  // The graph's tables and the batch of candidates take the rest.
  return detail::greedy_cover::bytes(s, detail::words_to_hit(s, length)) + 16 * word_count(s) +
         32 * node_count(s);
}

/// A small set that hits every string of `length` letters, made from a decycling set whose words it may drop.
/// The result has been verified.
inline word_set extend(const word_set& start, string_length length, const search_budget& budget = {}) {
  const shape s = start.shape();
  const std::optional<path_length> path = large_analyse(start).path;
  const unsigned levels = detail::words_to_hit(s, length);
  if (!path) throw input_error("the starting set is not decycling");
  if (letters_on(*path, s) < length && start.size() == necklace_count(s)) return start;
  detail::require_memory(extension_bytes(s, length), s);
  word_set result = detail::set_extender(s, levels, budget).run(start);
  const std::optional<path_length> left = large_analyse(result).path;
  if (!left || letters_on(*left, s) >= length)
    throw std::logic_error("the extended set failed its verification");
  return result;
}

}  // namespace uhs
