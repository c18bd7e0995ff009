#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include <uhs/certificates/problem.hpp>
#include <uhs/core/random.hpp>
#include <uhs/schemes/sus_anchor.hpp>
#include <uhs/sets/mykkeltveit.hpp>
#include "../design/stages.hpp"
#include "../design/starts.hpp"

/// Good solutions without the solver, for the first upper bound.
namespace uhs::detail {

inline std::vector<std::int32_t> as_witness(const word_set& set) {
  std::vector<std::int32_t> codes;
  set.for_each([&](word_code x) { codes.push_back(static_cast<std::int32_t>(x)); });
  return codes;
}

/// The shortest set that F-moves lead to.
inline std::vector<std::int32_t> retimed(const word_set& set) {
  const cut_graph graph(set.shape());
  return as_witness(shortest_member(graph, graph.flags_of(set)).words);
}

/// Anneals a scheme one window at a time, from the SUS-anchor.
class scheme_annealer {
 public:
  explicit scheme_annealer(const problem& asked)
      : asked_(asked),
        table_(tabulate(sus_anchor_scheme(asked.window()))),
        earlier_(asked.counted().w - asked.window().window().w),
        spread_(power<word_code>(asked.sigma, earlier_)) {}

  std::vector<std::int32_t> run(const search_clock& clock) {
    const std::uint64_t windows = table_.windows();
    const std::uint64_t cost = spread_ * (earlier_ + 1);
    const std::uint64_t steps = std::min(20000 * windows, (std::uint64_t{1} << 25) / cost);
    random_stream random = clock.random(0);
    std::vector<std::int32_t> best(table_.positions(), table_.positions() + windows);
    std::int64_t over_best = 0;
    const std::uint64_t unwatched = 1 + 4096 / cost;
    double progress = 0;
    for (std::uint64_t step = 0; step < steps; ++step) {
      if (step % unwatched == 0) progress = clock.progress(step, steps);
      if (progress >= 1) break;
      progress = std::max(progress, static_cast<double>(step) / static_cast<double>(steps));
      const word_code window = step % windows;
      const unsigned old = table_.positions()[window];
      const unsigned offered = random.below(asked_.w);
      if (offered != old && is_allowed(window, offered)) {
        const std::int64_t before = charged_around(window);
        table_.assign(window, offered);
        const std::int64_t change = charged_around(window) - before;
        const double warmth = 0.05 + 0.3 * (1 - progress);
        const double temperature = warmth * std::sqrt(static_cast<double>(spread_) / asked_.sigma);
        const bool kept = change <= 0 || random.unit() < std::exp(-static_cast<double>(change) / temperature);
        if (!kept) table_.assign(window, old);
        over_best += kept ? change : 0;
      }
      if (over_best < 0 && window + 1 == windows) {
        best.assign(table_.positions(), table_.positions() + windows);
        over_best = 0;
      }
    }
    return best;
  }

 private:
  bool is_allowed(word_code window, unsigned position) const {
    const std::uint8_t* const at = table_.positions();
    const std::uint64_t windows = table_.windows();
    for (unsigned a = 0; asked_.kind == problem_kind::forward_scheme && a < asked_.sigma; ++a) {
      const word_code before = (a * windows + window) / asked_.sigma;
      const word_code after = (window * asked_.sigma + a) % windows;
      if (before != window && position + 1 < at[before]) return false;
      if (after != window && at[after] + 1U < position) return false;
    }
    return true;
  }

  /// Among the contexts that hold the window, each counted at its last place in them.
  std::int64_t charged_around(word_code window) const {
    const std::uint64_t windows = table_.windows();
    std::int64_t charged = 0;
    for (word_code after = 1; after <= spread_; after *= asked_.sigma) {
      for (word_code rest = 0; rest < spread_; ++rest) {
        const word_code context = (rest / after * windows + window) * after + rest % after;
        word_code later = 1;
        while (context / later % windows != window) later *= asked_.sigma;
        charged += later == after && is_charged(table_.positions(), windows, asked_.sigma, context, earlier_)
                       ? 1
                       : 0;
      }
    }
    return charged;
  }

  problem asked_;
  table_scheme table_;
  unsigned earlier_;
  word_code spread_;
};

/// One that takes no search and hardly any memory.
inline std::vector<std::int32_t> quick_set_witness(const problem& asked) {
  const shape s = asked.counted();
  std::vector<std::int32_t> minimum = retimed(mykkeltveit(s));
  if (value_of(asked, minimum)) return minimum;
  return as_witness(phase_labels(s, words_to_hit(s, {asked.length})).cut_words());
}

/// It leaves the solver at least half of the time.
inline std::vector<std::int32_t> first_witness(const problem& asked, const search_clock& clock) {
  search_clock stage = clock.fixed_work(0.5);
  if (asked.is_scheme()) return scheme_annealer(asked).run(stage);
  const shape s = asked.counted();
  try {
    if (asked.kind == problem_kind::size)
      return as_witness(extend_within(mykkeltveit(s), {asked.length}, stage).words);
    // A lift takes no search. Otherwise a small graph is solved in less time than optimize would take.
    if (!has_at_most(s, 1 << 10) || (is_lift_worth_trying(s) && is_lift_minimum(s)))
      return as_witness(optimize_within(s, path_goal::shortest, stage).set.words);
  } catch (const limit_error&) {
    return quick_set_witness(asked);  // The solver needs more memory still, and will say how much.
  }
  return quick_set_witness(asked);
}

}  // namespace uhs::detail
