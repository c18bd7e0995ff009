#pragma once

#include <uhs/runtime/sampling/row_marks.hpp>
#include <uhs/schemes/scheme.hpp>
#include <uhs/schemes/tie_rule.hpp>

/// From the least keys of each window to what it selects. None of this depends on the order.
namespace uhs::detail {

/// A window selects the offset of its least anchor, modulo w. The anchors are its k-mers, or for mod-sampling
/// its t-mers. For both strands the keys must not tell them apart: the other strand's leftmost is then this
/// one's rightmost.
struct window_rule {
  window_shape anchors;
  unsigned w;
  strands read = strands::forward;
  tie_rule ties = tie_rule::both;

  bool is_robust() const { return ties == tie_rule::robust; }
  bool needs_rightmost() const { return read == strands::both || is_robust(); }
  bool goes_by_majority() const { return read == strands::both && ties == tie_rule::majority; }
};

/// Fills in the offset of the leftmost least anchor of each window; `left` starts where the text does. Unless
/// `right` is empty, gives whether any anchors may have tied, and if so fills in the rightmost too.
template <class Word>
struct least_finder {
  const void* order;
  bool (*find)(const void* order, window_shape anchors, rows_of<Word> text, rows_of<Word> left,
               rows_of<Word> right);
};

/// Where a window's letters favour one strand, leaves that strand's offset on both sides.
template <class Word>
void keep_majority(rows_of<Word> text, unsigned sigma, rows_of<Word> left, rows_of<Word> right) {
  for_each_row_part<Word>([=, length = text.size() - left.size() + 1]<class Part>(Part part) {
    using whole = typename Part::whole;
    decltype(whole{} < 0) balance{};  // Signed, and a true comparison is -1.
    const auto weigh = [&](std::size_t i, decltype(balance)& weight) {
      const whole x = part(text[i]);
      weight = (x < sigma / 2) - (x > (sigma - 1) / 2);
    };
    decltype(balance) entering, leaving;
    for (std::size_t i = 0; i + 1 < length; ++i, balance += entering) weigh(i, entering);
    for (std::size_t i = 0; i < left.size(); ++i, balance -= leaving) {
      weigh(i + length - 1, entering);
      weigh(i, leaving);
      balance += entering;
      const whole leftmost = part(left[i]), rightmost = part(right[i]);
      part(left[i]) = balance < 0 ? rightmost : leftmost;
      part(right[i]) = balance > 0 ? leftmost : rightmost;
    }
  });
}

/// Calls f(left rows, right rows, starts) with the anchors that the windows of a group of pieces choose
/// between; for all but robust ties, with those that they take. The right rows are empty if they would be the
/// same.
template <class Word, class F>
void for_each_least_rows(least_finder<Word> finder, const window_rule& rule, letter_view text, F&& f) {
  const std::size_t length = rule.anchors.window().w;
  for_each_group_of_pieces<Word>(text, length, [&](rows_of<Word> pieces, const lane_starts<Word>& starts) {
    // The letters are overwritten, since fewer rows stay in a nearer cache.
    const rows_of<Word> left = pieces.first(pieces.size() - length + 1);
    const scratch<row_of<Word>> right(rule.needs_rightmost() ? left.size() : 0);
    const bool has_ties = finder.find(finder.order, rule.anchors, pieces, left, *right);
    if (has_ties && rule.goes_by_majority()) {
      const scratch<row_of<Word>> again(pieces.size());
      load_rows(text.data(), starts, *again);
      keep_majority(*again, rule.anchors.sigma, left, *right);
    }
    f(left, has_ties ? *right : rows_of<Word>(), starts);
  });
}

/// Offsets are below 2^16, so a product with the inverse is at most one short of the quotient.
template <class Word>
void reduce_modulo(rows_of<Word> offsets, Word w) {
  for_each_row_part<Word>([=, inverse = (Word{1} << 16) / w]<class Part>(Part part) {
    for (row_of<Word>& values : offsets) {
      const typename Part::whole rest = part(values) - (part(values) * inverse >> 16) * w;
      part(values) = rest < w ? rest : rest - w;
    }
  });
}

/// For all but robust ties. The text holds at least one window.
template <class Word>
void mark_least(least_finder<Word> finder, const window_rule& rule, letter_view text, mark_target to) {
  for_each_least_rows(finder, rule, text,
                      [&](rows_of<Word> left, rows_of<Word> right, const lane_starts<Word>& starts) {
                        for (const rows_of<Word> offsets : {left, right}) {
                          if (offsets.empty()) continue;
                          if (rule.anchors.w != rule.w) reduce_modulo(offsets, Word{rule.w});
                          mark_offsets(offsets, rule.w, starts, to);
                        }
                      });
}

/// Two offsets into a window, which are mostly the same.
struct window_choice {
  std::uint16_t left;
  std::uint16_t right;
};

/// What for_each_least_rows() gives, window after window.
template <class Word>
void list_least(least_finder<Word> finder, const window_rule& rule, letter_view text, window_choice* to) {
  for_each_least_rows(finder, rule, text,
                      [&](rows_of<Word> left, rows_of<Word> right, const lane_starts<Word>& starts) {
                        if (right.empty()) right = left;
                        for (unsigned lane = 0; lane < lanes_of<Word>; ++lane) {
                          window_choice* const own = to + starts.at[lane];
                          for (std::size_t i = 0; i < left.size(); ++i)
                            own[i] = {static_cast<std::uint16_t>(left[i].at[lane]),
                                      static_cast<std::uint16_t>(right[i].at[lane])};
                        }
                      });
}

/// The anchor that robust ties hold, as an offset into the first window of a part; negative if there is none.
/// The next part of a stretch starts with the last w - 1 windows of this one.
struct held_anchor {
  int offset = -1;
};

/// Turns the listed anchors of one part into its selections, and marks those.
[[UHS_HOT]] inline void settle_choices(const window_rule& rule, std::span<window_choice> choices,
                                       held_anchor& held, mark_target to) {
  if (rule.is_robust()) {
    // An anchor that was least still is, unless the leftmost least lies beyond it.
    int offset = held.offset;
    for (window_choice& choice : choices) {
      choice.left = choice.right = offset >= choice.left ? static_cast<std::uint16_t>(offset) : choice.right;
      offset = choice.left - 1;
    }
    if (choices.size() >= rule.w) held.offset = choices[choices.size() - rule.w].left - 1;
  }
  if (const unsigned w = rule.w; rule.anchors.w != w) {
    for (window_choice& choice : choices)
      choice = {static_cast<std::uint16_t>(choice.left % w), static_cast<std::uint16_t>(choice.right % w)};
  }
  const auto mark = [&](std::size_t position) {
    to.marks[position / 64] |= std::uint64_t{1} << (position % 64);
  };
  for (std::size_t i = 0; i < choices.size(); ++i) {
    mark(to.first + i + choices[i].left);
    if (choices[i].right != choices[i].left) mark(to.first + i + choices[i].right);
  }
}

}  // namespace uhs::detail
