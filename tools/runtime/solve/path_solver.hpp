#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include <uhs/certificates/formula.hpp>
#include "../design/phase.hpp"
#include "focus.hpp"
#include "levels/search.hpp"
#include "question.hpp"

namespace uhs::detail {

/// Answers a question on a path. It has the constraints of `formula`, with each level as one integer, and all
/// that it learns follows from those clauses by unit propagation. So its log is a proof for them.
class path_solver {
 public:
  path_solver(const problem& asked, const question& put, solver_style how)
      : shape_(asked.counted()),
        nodes_(static_cast<variable>(node_count(shape_))),
        words_(static_cast<variable>(word_count(shape_))),
        top_(static_cast<int>(put.at_most)),
        clauses_(asked, put.at_most),
        how_(how),
        expects_solution_(put.expects_solution),
        tops_(tops()),
        aims_(tops_.size()),
        nearness_(nodes_),
        problem_(tops_) {
    for_each_necklace(shape_, [&](const necklace& ring) { add_necklace(ring); });
    follow_phase(put.band);
    if (!put.band) break_symmetry();
  }

  /// Calls `pause` now and then.
  bool is_satisfiable(const std::function<void()>& pause) {
    random_stream random(static_cast<std::uint64_t>(how_.seed));
    // A level's part in conflicts is spread over its thresholds, so with many of those the cuts count for
    // less.
    levels::activity order(tops_, std::min(1.0, 25.0 / (top_ + 1)), random);
    const auto log = [&](std::span<const atom> nogood, bool is_new) {
      if (how_.logs_proof) write_clause(nogood, is_new);
    };
    levels::search_hooks hooks{aims_, log, pause};
    // A short refutation uses few nodes, close to one another and to the origin. Conflicts alone would hold
    // the search wherever it met its first.
    if (!expects_solution_)
      hooks.refocus = [&] {
        order.start_again(weights_round(shape_, promising_node(nearness_, random)), random);
      };
    return is_consistent_ && levels::has_solution(problem_, order, hooks);
  }

  /// In units that take about as long as a conflict.
  std::uint64_t effort() const { return problem_.ticks() / 30000; }

  /// If it is satisfiable.
  std::vector<std::int32_t> witness() const {
    std::vector<std::int32_t> codes;
    for (variable x = 0; x < words_; ++x) {
      if (problem_.bounds().holds(is_cut(x))) codes.push_back(static_cast<std::int32_t>(x));
    }
    return codes;
  }

  /// If it is not, in binary DRAT.
  const std::string& proof() const { return log_; }

 private:
  using atom = levels::atom;
  using variable = levels::variable;

  /// The variables are the nodes' levels, a flag for each word, and a flag that is to be set.
  std::vector<int> tops() const {
    if (top_ > levels::highest_value) throw std::logic_error("the levels are too many for the solver");
    std::vector<int> tops(nodes_ + words_ + 1, 1);
    std::fill_n(tops.begin(), nodes_, top_);
    return tops;
  }
  atom is_cut(variable word) const { return levels::at_least(nodes_ + word, 1); }
  atom is_kept(variable word) const { return levels::negated(is_cut(word)); }
  void forbid(std::vector<atom> atoms) {
    is_consistent_ = is_consistent_ && problem_.forbid(std::move(atoms));
  }

  void add_necklace(const necklace& ring) {
    const auto period = static_cast<int>(ring.period);
    std::vector<atom> all_kept;
    for (auto x = static_cast<variable>(ring.code); std::ssize(all_kept) < period;
         x = x % nodes_ * shape_.sigma + x / nodes_) {
      for (const atom other : all_kept) forbid({is_cut(x), levels::negated(other)});
      all_kept.push_back(is_kept(x));
      if (period == 1) continue;
      problem_.add_difference(is_kept(x), x / shape_.sigma, x % nodes_, 1);
      problem_.add_difference(is_cut(x), x % nodes_, x / shape_.sigma, period - 1);
    }
    forbid(all_kept);
  }

  void break_symmetry() {
    const variable ones = (nodes_ - 1) / (shape_.sigma - 1);
    for (variable a = 1; a < shape_.sigma; ++a)
      problem_.add_difference(is_cut(words_), (a - 1) * ones, a * ones, 0);
    forbid({is_kept(words_)});
    forbid({levels::at_least(0, 1)});
    forbid({levels::at_least(ones, (top_ + 1) / static_cast<int>(shape_.sigma) + 1)});
  }

  /// The levels of the shortest sets lie near the tapered phase, so the search always tries that side first.
  void follow_phase(const std::optional<level_band>& band) {
    const level_band phase = band.value_or(level_band{0.67, 0.5});
    const node_sums sums(shape_, phase_weights(shape_.w, phase.frequency, phase.taper));
    std::vector<std::complex<float>> points(nodes_);
    double mean_square = 0;
    for (std::size_t row = 0; row < sums.rows(); ++row)
      sums.visit_row(row, [&](std::size_t node, std::complex<float> sum) {
        points[node] = sum;
        mean_square += std::norm(sum) / static_cast<double>(nodes_);
      });
    for (variable node = 0; node < nodes_; ++node) {
      const double level = std::fmod(turns_to(points[node]) - turns_to(points[0]) + 1, 1) * (top_ + 1);
      aims_[node] = static_cast<int>(level);
      nearness_[node] = std::sqrt(mean_square / (std::norm(points[node]) + 1e-9));
      if (band) confine(node, level, (0.05 + band->width * nearness_[node]) * (top_ + 1));
    }
  }

  /// The levels lie on a circle.
  void confine(variable node, double middle, double reach) {
    if (2 * reach >= top_) return;
    const auto low = static_cast<int>(std::ceil(middle - reach));
    const auto high = static_cast<int>(std::floor(middle + reach));
    for (const int turn : {-top_ - 1, 0}) {
      const int first_out = std::max(high + 1 + turn, 0);
      const int last_out = std::min(low + top_ + turn, top_);
      if (first_out <= last_out) forbid({levels::at_least(node, first_out), levels::at_most(node, last_out)});
    }
  }

  void write_clause(std::span<const atom> nogood, bool is_new) {
    log_ += is_new ? 'a' : 'd';
    for (const atom a : nogood) {
      const variable x = levels::variable_of(a);
      const literal bound =
          x < nodes_ ? clauses_.at_least(x, levels::threshold_of(a)) : clauses_.marked(x - nodes_);
      std::uint32_t code = 2 * static_cast<std::uint32_t>(bound) + (levels::is_upper_bound(a) ? 0 : 1);
      for (; code >= 0x80; code >>= 7) log_ += static_cast<char>(code | 0x80);
      log_ += static_cast<char>(code);
    }
    log_ += '\0';
  }

  shape shape_;
  variable nodes_;
  variable words_;
  int top_;
  formula clauses_;
  solver_style how_;
  bool expects_solution_;
  std::vector<int> tops_;
  std::vector<int> aims_;
  /// Of each node to the origin: 1 at the usual distance.
  std::vector<double> nearness_;
  levels::constraints problem_;
  bool is_consistent_ = true;
  std::string log_;
};

}  // namespace uhs::detail
