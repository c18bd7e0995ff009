#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <uhs/core/random.hpp>
#include "trail.hpp"

namespace uhs::detail::levels {

/// Chooses what to decide: the open threshold that has had most part in recent conflicts.
class activity {
 public:
  /// A conflict adds `weight_of_flags` to a variable from 0 to 1, and 1 to a threshold of any other.
  activity(std::span<const int> tops, double weight_of_flags, random_stream& random)
      : weight_of_flags_(weight_of_flags) {
    for (variable x = 0; x < tops.size(); ++x) {
      first_.push_back(static_cast<index>(thresholds_.size()));
      for (int t = 1; t <= tops[x]; ++t)
        thresholds_.push_back({1e-9 * random.unit(), at_least(x, t), absent});
    }
    first_.push_back(static_cast<index>(thresholds_.size()));
    for (index i = 0; i < thresholds_.size(); ++i) insert(i);
  }

  std::size_t thresholds() const { return thresholds_.size(); }

  /// With no decision made. Forgets all conflicts, and puts the variables in order of their `weights`, which
  /// are at most 1. Those past its end come last.
  void start_again(std::span<const double> weights, random_stream& random) {
    heap_.clear();
    taken_.clear();
    increment_ = 1;
    for (index i = 0; i < thresholds_.size(); ++i) {
      const variable x = variable_of(thresholds_[i].bound);
      thresholds_[i].score = 1e-9 * ((x < weights.size() ? weights[x] : 0) + 1e-3 * random.unit());
      insert(i);
    }
  }

  void bump(atom a) {
    const index first = first_[variable_of(a)];
    threshold& bumped = thresholds_[first + static_cast<index>(threshold_of(a)) - 1];
    bumped.score += first_[variable_of(a) + 1] == first + 1 ? weight_of_flags_ * increment_ : increment_;
    if (bumped.in_heap != absent) lift(bumped.in_heap);
  }

  /// After each conflict.
  void fade() {
    increment_ /= 0.9;
    if (increment_ < 1e150) return;
    for (threshold& one : thresholds_) one.score /= increment_;
    increment_ = 1;
  }

  /// A lower bound, for the next decision or its negation. Empty if none is open.
  [[gnu::flatten]] std::optional<atom> next(const trail& bounds) {
    while (!heap_.empty()) {
      taken_.push_back(pop());
      if (const atom a = thresholds_[taken_.back()].bound; bounds.is_open(a)) {
        taken_before_decision_.push_back(taken_.size() - 1);
        return a;
      }
    }
    return std::nullopt;
  }

  /// Only those that next() has passed need to go back in, and not the many that a rise has settled.
  [[gnu::flatten]] void go_back(std::uint32_t depth) {
    if (depth >= taken_before_decision_.size()) return;
    for (; taken_.size() > taken_before_decision_[depth]; taken_.pop_back()) insert(taken_.back());
    taken_before_decision_.resize(depth);
  }

 private:
  using index = std::uint32_t;
  static constexpr index absent = ~index{0};
  struct threshold {
    double score;
    atom bound;
    index in_heap;
  };

  double score_at(std::size_t at) const { return thresholds_[heap_[at]].score; }
  void put(index which, std::size_t at) {
    heap_[at] = which;
    thresholds_[which].in_heap = static_cast<index>(at);
  }

  void insert(index which) {
    heap_.push_back(which);
    lift(heap_.size() - 1);
  }

  void lift(std::size_t at) {
    const index which = heap_[at];
    for (; at > 0 && score_at((at - 1) / 2) < thresholds_[which].score; at = (at - 1) / 2)
      put(heap_[(at - 1) / 2], at);
    put(which, at);
  }

  index pop() {
    const index top = heap_.front();
    const index last = heap_.back();
    std::size_t at = 0;
    for (std::size_t child = 1; child + 1 < heap_.size(); at = child, child = 2 * child + 1) {
      child += score_at(child + 1) > score_at(child) ? 1U : 0U;
      if (score_at(child) <= thresholds_[last].score) break;
      put(heap_[child], at);
    }
    put(last, at);
    heap_.pop_back();
    thresholds_[top].in_heap = absent;
    return top;
  }

  double weight_of_flags_;
  double increment_ = 1;
  std::vector<threshold> thresholds_;
  std::vector<index> first_;
  std::vector<index> heap_;
  std::vector<index> taken_;
  std::vector<std::size_t> taken_before_decision_;
};

}  // namespace uhs::detail::levels
