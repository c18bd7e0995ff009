#pragma once

#include <uhs/sampling/row_marks.hpp>

/// The rules for ties. Each starts from the offsets of the leftmost and the rightmost least anchor of each
/// window.
namespace uhs::detail {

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

/// The anchor that robust ties hold after a window of the group, as an offset into the next; negative for
/// none.
template <class Word>
int held_after(const piece_groups<Word>& group, rows_of<Word> chosen, std::size_t window,
               const mark_target& to) {
  const std::size_t lane = (window - group.starts().at[0]) / group.windows_in_each();
  return to.counts(window) ? static_cast<int>(chosen[window - group.starts().at[lane]].at[lane]) - 1 : -1;
}

/// Leaves on the left what robust ties choose, if they come to the group holding `held`. An anchor that was
/// least still is, unless the leftmost least lies beyond it.
template <class Word>
void keep_held(const piece_groups<Word>& group, int held, rows_of<Word> left, rows_of<Word> right,
               const mark_target to) {
  for (unsigned lane = 0; lane < lanes_of<Word>; ++lane) {
    const std::size_t start = group.starts().at[lane];
    int offset = start == group.starts().at[0] ? held : held_after(group, left, start - 1, to);
    for (std::size_t i = 0; i < left.size(); ++i) {
      const auto leftmost = static_cast<int>(left[i].at[lane]),
                 rightmost = static_cast<int>(right[i].at[lane]);
      offset = offset >= leftmost ? offset : rightmost;
      left[i].at[lane] = static_cast<Word>(offset);
      offset = to.counts(start + i) ? offset - 1 : -1;
    }
  }
}

}  // namespace uhs::detail
