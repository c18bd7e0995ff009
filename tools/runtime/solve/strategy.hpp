#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include <uhs/core/random.hpp>
#include "question.hpp"

namespace uhs::detail {

/// The optimum is from `lower` to `upper`, which differ.
struct gap {
  std::int64_t lower = 0;
  std::int64_t upper = 0;
  std::int64_t size() const { return upper - lower; }
};

/// Chooses the questions of two solvers: one climbs from the lower bound, and one descends from the upper.
class strategy {
 public:
  strategy() = default;
  strategy(const strategy&) = delete;
  strategy& operator=(const strategy&) = delete;
  virtual ~strategy() = default;

  virtual question next(bool descends, gap left) = 0;
  /// Takes note of how a question stands. True if it is open, and worth going on with.
  virtual bool goes_on(bool descends, const question& put, answer state, std::uint64_t effort, gap left) = 0;
};

/// For a size or a scheme, whose optimum is near the bound from counting. Strides double while they pay.
class stride_strategy : public strategy {
 public:
  explicit stride_strategy(std::int64_t counting_bound) : counting_bound_(counting_bound) {}

  question next(bool descends, gap left) override {
    lane& own = lanes_[descends];
    own.stride = std::min(own.stride, left.size() / 3);
    // The bound from counting is often met, so the climber's first question too expects a solution.
    if (!descends) return {left.lower + own.stride, own.effort == 0};
    // Counters grow with the value, so the descent starts no higher than the climb gives reason for.
    return {std::min(left.upper - 1 - own.stride, left.lower + 1 + 4 * (left.lower - counting_bound_)), true};
  }

  bool goes_on(bool descends, const question& put, answer state, std::uint64_t effort, gap left) override {
    lane& own = lanes_[descends];
    // A long stride that does not pay is shortened, so that the bounds still close on a hard problem.
    const std::int64_t skipped = descends ? left.upper - 1 - put.at_most : put.at_most - left.lower;
    if (state == answer::open && (skipped <= 0 || skipped > own.stride || effort < 60000 + 3 * own.effort))
      return true;
    own.stride = state == answer::open ? skipped / 2 : 2 * own.stride + 1;
    own.effort += effort;
    return false;
  }

 private:
  struct lane {
    /// How many values it skips, from its own bound on.
    std::int64_t stride = 0;
    std::uint64_t effort = 0;
  };

  std::int64_t counting_bound_;
  std::array<lane, 2> lanes_;
};

/// For a path. The cost of a refutation grows by a steady factor with the value, so the climb takes strides
/// that each cost a few times the last. Far above the optimum a solver flounders among levels that hardly
/// matter, so the descent keeps them in bands, as wide as it can afford. Once the climb is near, it drops
/// those.
class path_strategy : public strategy {
 public:
  path_strategy(std::int64_t first_stride, random_stream random) : stride_(first_stride), random_(random) {}

  question next(bool descends, gap left) override {
    if (!descends) return {left.lower + std::min(stride_ - 1, (left.size() - 1) / 2)};
    if (is_near(left)) return {left.upper - 1, true};
    return {left.upper - 1, true,
            level_band{0.72 + 0.16 * random_.unit(), 0.35 + 0.3 * random_.unit(), width_}};
  }

  bool goes_on(bool descends, const question& put, answer state, std::uint64_t effort, gap left) override {
    if (!descends) return climb_goes_on(put.at_most + 1 - left.lower, state, effort);
    if (!put.band) return state == answer::open;
    if (state == answer::open && is_near(left)) return false;
    if (state == answer::open && effort < 30000 + in_bands_ / 4) return true;
    in_bands_ += effort;
    if (state != answer::found) width_ *= state == answer::open ? 0.93 : effort < 1000 ? 1.1 : 1.04;
    return false;
  }

 private:
  /// Whether a few of the climb's strides would close the gap.
  bool is_near(gap left) const { return left.size() <= 4 || width_ > 0.5; }

  bool climb_goes_on(std::int64_t stride, answer state, std::uint64_t effort) {
    constexpr std::uint64_t trifle = 2000;
    if (state == answer::open && (stride <= 1 || effort < 10 * trifle + 12 * last_refutation_)) return true;
    if (state == answer::open) stride_ = stride / 2;
    if (state != answer::refuted) return false;
    if (effort < trifle) {
      stride_ = std::max(stride_, stride + 1);
    } else {
      const double growth =
          static_cast<double>(effort) / static_cast<double>(std::max(last_refutation_, trifle / 4));
      const double scale = std::log(3.0) / std::log(std::max(growth, 2.0));
      stride_ = std::max<std::int64_t>(1, std::llround(scale * static_cast<double>(stride)));
    }
    last_refutation_ = effort;
    return false;
  }

  /// By how much the next refutation is to raise the lower bound.
  std::int64_t stride_;
  std::uint64_t last_refutation_ = 0;
  double width_ = 0.04;
  std::uint64_t in_bands_ = 0;
  random_stream random_;
};

}  // namespace uhs::detail
