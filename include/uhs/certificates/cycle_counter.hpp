#pragma once

#include <algorithm>

#include <uhs/certificates/clause.hpp>
#include <uhs/core/buffer.hpp>
#include <uhs/core/necklace.hpp>

namespace uhs::detail {

/// The fewest marks that any solution puts on a cycle of `period` words, if each mark serves at most `reach`.
constexpr unsigned least_marks(unsigned period, unsigned reach) { return (period + reach - 1) / reach; }

/// The same over all necklaces of a shape.
constexpr std::int64_t least_marks(shape cycles, unsigned reach) {
  std::int64_t total = 0;
  for_each_necklace(cycles, [&](const necklace& n) { total += least_marks(n.period, reach); });
  return total;
}

/// Clauses which say that at most so many words are marked. Only the marks that a necklace has beyond its
/// least are counted, since the solver could not find that bound for itself. The necklaces may be longer than
/// the words: then each word lies on them sigma times for each further letter.
class cycle_counter {
 public:
  constexpr cycle_counter() = default;

  /// Word x is marked if variable first_mark + x is true. The counter's own variables start at first_own.
  constexpr cycle_counter(shape words, unsigned cycle_length, unsigned reach, std::int64_t most,
                          std::int64_t first_mark, std::int64_t first_own)
      : sigma_(words.sigma),
        length_(cycle_length),
        words_(word_count(words)),
        first_mark_(first_mark),
        first_own_(first_own),
        rings_(necklace_count({sigma_, length_})),
        tree_(2 * rings_.size()) {
    spare_ = most * static_cast<std::int64_t>(word_count({sigma_, length_}) / words_);
    std::size_t count = 0;
    for_each_necklace({sigma_, length_}, [&](const necklace& n) {
      rings_[count] = {n.code, n.period, least_marks(n.period, reach)};
      spare_ -= rings_[count++].least;
    });
    running_sums_ = static_cast<std::int64_t>(count) * length_ * length_;
    clauses_ = spare_ < 0 ? 1 : 2 * running_sums_;
    variables_ = spare_ < 0 ? 0 : running_sums_;
    if (spare_ < 0) return;
    // A heap, whose leaves are the necklaces. It is filled from the last node to the first.
    for (std::size_t n = 2 * count - 1; n >= count; --n)
      tree_[n].most = std::min<std::int64_t>(spare_, rings_[n - count].period - rings_[n - count].least);
    for (std::size_t n = count - 1; n >= 1; --n) {
      const std::int64_t left = tree_[2 * n].most;
      const std::int64_t right = tree_[2 * n + 1].most;
      tree_[n] = {std::min(spare_, left + right), variables_, clauses_};
      variables_ += tree_[n].most;
      clauses_ += (left + 1) * (right + 1);
    }
  }

  constexpr std::int64_t variables() const { return variables_; }
  constexpr std::int64_t clauses() const { return clauses_; }

  /// Writes a clause, and gives its size.
  constexpr unsigned clause(std::int64_t number, literal* out) const {
    if (spare_ < 0) return 0;
    if (number < 2 * running_sums_) {
      const auto g = static_cast<std::size_t>(number / 2 / length_ / length_);
      const auto i = static_cast<unsigned>(number / 2 / length_ % length_);
      const auto j = static_cast<unsigned>(number / 2 % length_);
      const bool counts = number % 2 != 0;
      out[0] = i < rings_[g].period ? running_sum(g, i + 1, j + 1) : always;
      out[1] = -running_sum(g, i, counts ? j : j + 1);
      out[2] = counts ? -mark(g, i) : never;
      return 3;
    }
    std::size_t n = 1;  // The first node whose clauses start at or before this one.
    for (std::size_t past = rings_.size(); n < past;) {
      const std::size_t middle = (n + past) / 2;
      if (tree_[middle].first_clause <= number) {
        past = middle;
      } else {
        n = middle + 1;
      }
    }
    const std::int64_t left = (number - tree_[n].first_clause) / (tree_[2 * n + 1].most + 1);
    const std::int64_t right = (number - tree_[n].first_clause) % (tree_[2 * n + 1].most + 1);
    out[0] = excess(n, left + right);
    out[1] = -excess(2 * n, left);
    out[2] = -excess(2 * n + 1, right);
    return 3;
  }

 private:
  struct ring {
    word_code code;
    unsigned period;
    unsigned least;
  };
  struct node {
    std::int64_t most;
    std::int64_t first_variable;
    std::int64_t first_clause;
  };

  /// The i-th word round necklace g.
  constexpr literal mark(std::size_t g, unsigned i) const {
    const word_code top = power<word_code>(sigma_, length_ - i);
    const word_code turned = rings_[g].code % top * power<word_code>(sigma_, i) + rings_[g].code / top;
    return static_cast<literal>(first_mark_ + static_cast<std::int64_t>(turned % words_));
  }

  /// At least j of the first i words of necklace g are marked. A sum that can lead to no excess is taken as
  /// reached.
  constexpr literal running_sum(std::size_t g, unsigned i, unsigned j) const {
    const ring r = rings_[g];
    if (j == 0 || j + r.period <= r.least + i) return always;
    if (j > i || j > r.least + spare_) return never;
    return static_cast<literal>(first_own_ + (static_cast<std::int64_t>(g) * length_ + i - 1) * length_ + j -
                                1);
  }

  /// The necklaces below node n have at least this many marks beyond their least.
  constexpr literal excess(std::size_t n, std::int64_t count) const {
    if (count == 0) return always;
    if (count > tree_[n].most) return never;
    if (n < rings_.size()) return static_cast<literal>(first_own_ + tree_[n].first_variable + count - 1);
    const ring r = rings_[n - rings_.size()];
    return running_sum(n - rings_.size(), r.period, r.least + static_cast<unsigned>(count));
  }

  unsigned sigma_ = 0;
  unsigned length_ = 0;
  std::uint64_t words_ = 0;
  std::int64_t first_mark_ = 0;
  std::int64_t first_own_ = 0;
  buffer<ring> rings_;
  buffer<node> tree_;
  std::int64_t spare_ = 0;
  std::int64_t running_sums_ = 0;
  std::int64_t variables_ = 0;
  std::int64_t clauses_ = 0;
};

}  // namespace uhs::detail
