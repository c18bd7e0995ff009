#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <ranges>
#include <vector>

#include <uhs/certificates/formula.hpp>
#include "literal_trail.hpp"

namespace uhs::detail {

/// Unit propagation over the clauses of a path that speak of levels. They repeat for every threshold, so only
/// the strongest bound on a level need be followed, where watched literals would follow each weaker one too.
class level_clauses {
 public:
  /// Of any other problem it takes no clause.
  level_clauses(const problem& asked, const formula& clauses) : clauses_(clauses) {
    if (asked.kind != problem_kind::path) return;
    const auto nodes = static_cast<std::uint32_t>(clauses.nodes());
    levels_ = static_cast<int>(clauses.levels());
    end_ = static_cast<clause_id>(clauses.order_clause(nodes, 0));
    last_threshold_ = clauses.marked(0) - 1;
    leaving_.resize(nodes);
    entering_.resize(nodes);
    of_word_.resize(word_count(asked.counted()));
    for_each_necklace(asked.counted(), [&](const necklace& ring) {
      const auto period = static_cast<int>(ring.period);
      auto x = static_cast<std::uint32_t>(ring.code);
      // A word of one letter is always cut, and then its clauses say nothing.
      for (int i = 0; period > 1 && i < period; ++i, x = x % nodes * asked.sigma + x / nodes) {
        const std::uint32_t tail = x / asked.sigma;
        add(x, {-clauses.marked(x), tail, x % nodes, 1, static_cast<clause_id>(clauses.rise_clause(x, 0))});
        add(x, {clauses.marked(x), x % nodes, tail, period - 1,
                static_cast<clause_id>(clauses.drop_clause(x, 0))});
      }
    });
  }

  /// Whether it propagates this clause. One of a single literal is still the caller's to assign.
  bool has(clause_id id) const { return id < end_; }

  /// Pushes a literal that is not false, and with a bound on a level all the weaker ones.
  void assign(literal_trail& trail, literal l, clause_id reason) const {
    trail.push(l, reason);
    if (std::abs(l) > last_threshold_) return;
    const auto [node, threshold] = bound_of(l);
    if (threshold == 0) return;  // No clause has that variable, but a damaged log may.
    const int way = l > 0 ? -1 : 1;
    for (int t = threshold + way; t > 0 && t < levels_ && !trail.is_true(--l); t += way)
      trail.push(l, static_cast<clause_id>(clauses_.order_clause(node, std::min(t, t - way))));
  }

  /// Assigns what follows from a literal of the trail. Gives a clause that has become false, if any has.
  std::optional<clause_id> follow(literal_trail& trail, literal l) const {
    if (end_ == 0) return std::nullopt;
    if (std::abs(l) > last_threshold_) return follow_flag(trail, l);
    const auto [node, t] = bound_of(l);
    const int stronger = l > 0 ? t + 1 : t - 1;
    if (stronger > 0 && stronger < levels_ && trail.is_true(l + 1)) return std::nullopt;
    for (const difference& one : l > 0 ? leaving_[node] : entering_[node]) {
      if (const std::optional<clause_id> conflict = apply(trail, one, l > 0 ? t : t - one.by))
        return conflict;
    }
    return std::nullopt;
  }

 private:
  /// Clause `first + t` says that on this condition, `from` >= t gives `to` >= t + by.
  struct difference {
    literal condition;
    std::uint32_t from;
    std::uint32_t to;
    int by;
    clause_id first;
  };
  struct bound {
    std::uint32_t node;
    int threshold;
  };

  void add(std::uint32_t word, const difference& one) {
    leaving_[one.from].push_back(one);
    entering_[one.to].push_back(one);
    of_word_[word].push_back(one);
  }

  bound bound_of(literal l) const {
    return {static_cast<std::uint32_t>((std::abs(l) - 1) / levels_), (std::abs(l) - 1) % levels_};
  }

  /// The first threshold of a node at which `goes_on` is false, or else the number of levels.
  template <class Test>
  int first_without(std::uint32_t node, Test goes_on) const {
    return *std::ranges::partition_point(std::views::iota(1, levels_),
                                         [&](int t) { return goes_on(clauses_.at_least(node, t)); });
  }

  std::optional<clause_id> follow_flag(literal_trail& trail, literal l) const {
    for (const difference& one : of_word_[static_cast<std::size_t>(std::abs(l) - last_threshold_ - 1)]) {
      if (one.condition != l) continue;
      const int lowest =
          first_without(one.from, [&](literal at_least) { return trail.is_true(at_least); }) - 1;
      if (const std::optional<clause_id> conflict = apply(trail, one, lowest)) return conflict;
      const int too_high = first_without(one.to, [&](literal at_least) { return !trail.is_false(at_least); });
      return apply(trail, one, too_high - one.by);
    }
    return std::nullopt;
  }

  /// Propagates the clause at one threshold.
  std::optional<clause_id> apply(literal_trail& trail, const difference& one, int t) const {
    t = std::max(t, 0);
    literal open = 0;
    for (const literal l :
         {-one.condition, -clauses_.at_least(one.from, t), clauses_.at_least(one.to, t + one.by)}) {
      if (l == never || trail.is_false(l)) continue;
      if (open != 0 || trail.is_true(l)) return std::nullopt;
      open = l;
    }
    const clause_id id = one.first + static_cast<clause_id>(t);
    if (open == 0) return id;
    assign(trail, open, id);
    return std::nullopt;
  }

  formula clauses_;
  int levels_ = 0;
  clause_id end_ = 0;
  literal last_threshold_ = 0;
  std::vector<std::vector<difference>> leaving_;
  std::vector<std::vector<difference>> entering_;
  std::vector<std::vector<difference>> of_word_;
};

}  // namespace uhs::detail
