#pragma once

#include <uhs/runtime/sampling/least_keys.hpp>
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

/// An order, as one of two functions. The first is as keys_of(), and the second as
/// offsets_of_least_long_keys().
template <class Word>
struct order_handle {
  const void* order;
  void (*fill_keys)(const void* order, shape anchor, rows_of<Word> text, rows_of<Word> keys);
  void (*find_least)(const void* order, window_shape anchors, rows_of<Word> text, rows_of<Word> left,
                     rows_of<Word> right);
};

/// Where a window's letters favour one strand, leaves that strand's offset on both sides.
template <class Word>
void keep_majority(rows_of<Word> text, unsigned sigma, rows_of<Word> left, rows_of<Word> right) {
  for_each_row_part<Word, cheap_stage_bytes<Word>>(
      [=, length = static_cast<Word>(text.size() - left.size() + 1)]<class Part>(Part part) {
        using whole = typename Part::whole;
        // A letter of the upper half weighs 2, one of the lower 0, and the middle one 1.
        const auto weigh = [&](std::size_t i, whole& weight) {
          const whole x = part(text[i]);
          weight = x < sigma / 2 ? whole{} : whole{} + 1;
          weight = x > (sigma - 1) / 2 ? whole{} + 2 : weight;
        };
        whole sum{}, weight;
        for (std::size_t i = 0; i < text.size(); ++i) {
          weigh(i, weight);
          sum += weight;
          if (i + 1 < length) continue;
          const std::size_t window = i + 1 - length;
          const whole leftmost = part(left[window]), rightmost = part(right[window]);
          part(left[window]) = sum < length ? rightmost : leftmost;
          part(right[window]) = sum > length ? leftmost : rightmost;
          weigh(window, weight);
          sum -= weight;
        }
      });
}

/// Offsets are below 2^16, so a product with the inverse is at most one short of the quotient.
template <class Word>
void reduce_modulo(rows_of<Word> offsets, Word w) {
  for_each_row_part<Word, cheap_stage_bytes<Word>>([=, inverse = (Word{1} << 16) / w]<class Part>(Part part) {
    for (row_of<Word>& values : offsets) {
      const typename Part::whole rest = part(values) - (part(values) * inverse >> 16) * w;
      part(values) = rest < w ? rest : rest - w;
    }
  });
}

/// Two offsets into a window, which are mostly the same.
struct window_choice {
  std::uint16_t left;
  std::uint16_t right;
};

template <class Word>
void list_choices(rows_of<Word> left, rows_of<Word> right, const lane_starts<Word>& starts,
                  window_choice* to) {
  for (unsigned lane = 0; lane < lanes_of<Word>; ++lane) {
    window_choice* const own = to + starts.at[lane];
    for (std::size_t i = 0; i < left.size(); ++i)
      own[i] = {static_cast<std::uint16_t>(left[i].at[lane]), static_cast<std::uint16_t>(right[i].at[lane])};
  }
}

/// Marks what the windows of a text select, which is not for robust ties. Or, if `choices` is not null, lists
/// the anchors of each window there, for settle_choices(). The text holds at least one window.
template <class Word>
void sample_windows(order_handle<Word> handle, const window_rule& rule, letter_view text, mark_target to,
                    window_choice* choices = nullptr) {
  const Word anchors = rule.anchors.w;
  for (piece_groups<Word> group(text, rule.anchors.window().w); group.next();) {
    const rows_of<Word> letters = group.rows();
    const scratch<row_of<Word>> room(letters.size());
    const scratch<row_of<Word>> more_room(rule.needs_rightmost() ? group.windows_in_each() : 0);
    // The letters are overwritten, since fewer rows stay in a nearer cache.
    const rows_of<Word> left = letters.first(group.windows_in_each());
    rows_of<Word> right = *more_room;
    if (handle.fill_keys != nullptr) {
      const rows_of<Word> keys = (*room).first(left.size() + anchors - 1);
      handle.fill_keys(handle.order, rule.anchors.kmer(), letters, keys);
      if (!offsets_of_least(keys, anchors, tie_side::left, !right.empty(), left)) right = {};
      if (!right.empty()) offsets_of_least(keys, anchors, tie_side::right, false, right);
    } else {
      handle.find_least(handle.order, rule.anchors, letters, left, right);
    }
    if (!right.empty() && rule.goes_by_majority()) {
      group.load(*room);
      keep_majority(*room, rule.anchors.sigma, left, right);
    }
    if (choices != nullptr) {
      list_choices(left, right.empty() ? left : right, group.starts(), choices);
      continue;
    }
    for (rows_of<Word> offsets = left; !offsets.empty(); offsets = right, right = {}) {
      if (anchors != rule.w) reduce_modulo(offsets, Word{rule.w});
      mark_offsets(offsets, rule.w, group.starts(), to);
    }
  }
}

/// The anchor that robust ties hold, as an offset into the first window of a part; negative if there is none.
/// The next part of a stretch starts with the last w - 1 windows of this one.
struct held_anchor {
  int offset = -1;
};

/// Turns the listed anchors of one part into its selections, and marks those.
[[UHS_HOT]] inline void settle_choices(const window_rule& rule, view<window_choice> choices,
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
