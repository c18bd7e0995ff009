#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/mds/search.hpp>
#include <uhs/sampling/cpu.hpp>
#include "job.hpp"

namespace uhs::detail {

/// One unbiased estimate of the leaves of a search tree.
struct population_count {
  /// Some shapes have more sets than a double can say.
  long double leaves = 0;
  /// No particle was dropped, so that is their number.
  bool is_exact = true;
};

/// Goes down a search tree one depth at a time, and holds at most `width` of its nodes, the particles. Each
/// has a weight: how many nodes it stands for.
class population {
 public:
  population(const population&) = delete;
  population& operator=(const population&) = delete;
  virtual ~population() = default;

  /// The logarithm of the ways to choose one open cut on each necklace, cycles aside.
  double log_ways_at_root() { return log_ways_in(start()); }

  /// It guesses that the leaves below a node are those ways to the power `exponent`. Any guess gives an
  /// unbiased count, and a good one a small variance. Empty if it was stopped.
  std::optional<population_count> run(double exponent, random_stream random,
                                      const std::function<bool()>& is_stopped) {
    population_count count;
    std::vector<particle> living{{start(), 0}};
    for (std::size_t first_slot = 0; !living.empty(); first_slot = width_ - first_slot) {
      children_.clear();
      for (std::size_t i = 0; i < living.size(); ++i) {
        if (i % 64 == 0 && is_stopped()) return std::nullopt;
        if (!branch_out(living[i], exponent))
          count.leaves += std::exp(static_cast<long double>(living[i].log_weight));
      }
      if (children_.size() > width_) {
        count.is_exact = false;
        thin(random);
      }
      living.clear();
      // A survivor is made a second time. To keep every child instead would take several times the memory.
      for (const child& kept : children_) {
        living.push_back({first_slot + living.size(), kept.log_weight});
        descend(kept, living.back().slot);
      }
    }
    return count;
  }

 protected:
  struct child {
    std::size_t parent_slot;
    unsigned necklace;
    unsigned position;
    double log_weight;
    /// The weight times a guess at the leaves below. It is a logarithm until the children are thinned.
    double promise;
  };
  struct branch {
    unsigned necklace;
    std::uint32_t choices;
  };

  population(std::size_t necklaces, std::size_t width)
      : necklaces_(necklaces), width_(width), open_(slots() * necklaces) {
    for (std::size_t n = 1; n < logarithms_.size(); ++n) logarithms_[n] = std::log(static_cast<double>(n));
  }

  /// Room for two depths, and for one child on trial.
  std::size_t slots() const { return 2 * width_ + 1; }
  std::uint32_t* open_in(std::size_t slot) { return &open_[slot * necklaces_]; }

  virtual void copy_root_to(std::size_t slot) = 0;
  virtual branch branch_in(std::size_t slot) = 0;
  /// False if the child has no leaf.
  virtual bool descend(const child& made, std::size_t slot) = 0;

 private:
  struct particle {
    std::size_t slot;
    double log_weight;
  };

  std::size_t start() {
    copy_root_to(width_);
    return width_;
  }

  /// False at a leaf.
  bool branch_out(const particle& parent, double exponent) {
    const auto [necklace, choices] = branch_in(parent.slot);
    const std::size_t trial = slots() - 1;
    for (std::uint32_t rest = choices; rest != 0; rest &= rest - 1) {
      const child next{parent.slot, necklace, lowest_bit(rest), parent.log_weight, 0};
      if (descend(next, trial))
        children_.emplace_back(next).promise = next.log_weight + exponent * log_ways_in(trial);
    }
    return choices != 0;
  }

  double log_ways_in(std::size_t slot) {
    const std::uint32_t* const open = open_in(slot);
    return with_best_vectors([&] {
      double sum = 0;
      for (std::size_t k = 0; k < necklaces_; ++k) sum += logarithms_[count_bits(open[k])];
      return sum;
    });
  }

  /// A child stays with a chance in proportion to its promise, and its weight is divided by that chance. One
  /// random number serves for all, which spreads the survivors evenly over the tree.
  void thin(random_stream& random) {
    const double most = std::ranges::max(children_, {}, &child::promise).promise;
    for (child& one : children_) one.promise = std::exp(std::max(one.promise - most, -200.0));
    const double sure = promise_sure_to_stay();
    double ticks = random.unit();
    std::size_t kept = 0;
    for (child one : children_) {
      const double chance = std::min(one.promise / sure, 1.0);
      ticks += chance;
      if (ticks < 1) continue;
      ticks -= 1;
      one.log_weight -= std::log(chance);
      children_[kept++] = one;
    }
    children_.resize(kept);
  }

  /// The chances add up to a little less than the width, so that rounding cannot keep one child too many.
  double promise_sure_to_stay() const {
    double sure = HUGE_VAL;
    for (std::size_t sure_before = width_;;) {
      double others = 0;
      std::size_t sure_now = 0;
      for (const child& one : children_) {
        sure_now += one.promise >= sure ? 1 : 0;
        others += one.promise >= sure ? 0 : one.promise;
      }
      if (sure_now == sure_before) return sure;
      sure_before = sure_now;
      sure = std::min(sure, others / (static_cast<double>(width_ - sure_now) - 1e-3));
    }
  }

  std::size_t necklaces_;
  std::size_t width_;
  std::vector<std::uint32_t> open_;
  std::array<double, 33> logarithms_{};
  std::vector<child> children_;
};

/// The part that depends on the width of the masks, and is compiled once for each.
template <class Mask>
class population_with : public population {
 public:
  population_with(const cut_graph& graph, search_for goal, std::size_t width)
      : population(necklace_count(graph.shape), width),
        tree_(graph, goal, 0),
        rows_(2 * std::size_t{graph.nodes}),
        closures_(slots() * rows_) {}

 private:
  typename search_tree<Mask>::state state_in(std::size_t slot) {
    return {&closures_[slot * rows_], open_in(slot)};
  }

  void copy_root_to(std::size_t slot) override { tree_.copy(tree_.state_at(0), state_in(slot)); }
  branch branch_in(std::size_t slot) override {
    const auto [necklace, choices] = with_best_vectors([&] { return tree_.branch_of(open_in(slot)); });
    return {necklace, choices};
  }
  [[gnu::flatten]] bool descend(const child& made, std::size_t slot) override {
    return tree_.descend(state_in(made.parent_slot), state_in(slot), made.necklace, made.position);
  }

  search_tree<Mask> tree_;
  std::size_t rows_;
  std::vector<Mask> closures_;
};

/// Calls f(std::type_identity<Mask>) with the mask that a population uses.
template <class F>
auto with_population_mask(shape s, F&& f) {
  return with_mask<1, 2, 4, 8, max_estimate_nodes / 64>(node_count(s), f);
}

inline std::unique_ptr<population> make_population(const cut_graph& graph, search_for goal,
                                                   std::size_t width) {
  return with_population_mask(graph.shape, [&]<class Mask>(std::type_identity<Mask>) {
    return std::unique_ptr<population>(std::make_unique<population_with<Mask>>(graph, goal, width));
  });
}

/// For each unit of a population's width.
inline std::uint64_t bytes_per_particle(shape s) {
  const std::uint64_t mask =
      with_population_mask(s, []<class Mask>(std::type_identity<Mask>) { return sizeof(Mask); });
  return 2 * (2 * node_count(s) * mask + 4 * necklace_count(s)) + 64 * std::uint64_t{s.w + 1};
}

}  // namespace uhs::detail
