#pragma once

#include <uhs/sampling/least_keys.hpp>
#include <uhs/sampling/tie_rows.hpp>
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

  shape kmer() const { return {anchors.sigma, anchors.window().w - w + 1}; }
  bool is_robust() const { return ties == tie_rule::robust; }
  bool needs_rightmost() const { return read == strands::both || is_robust(); }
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

template <class Word>
void list_offsets(rows_of<Word> offsets, const lane_starts<Word>& starts, std::uint16_t* to) {
  for (unsigned lane = 0; lane < lanes_of<Word>; ++lane) {
    for (std::size_t i = 0; i < offsets.size(); ++i)
      to[starts.at[lane] + i] = static_cast<std::uint16_t>(offsets[i].at[lane]);
  }
}

/// Where a window selects two k-mers, `left` keeps the one that the other strand keeps too. There the two
/// swap places and are reversed, so it compares the same pair of words. If those are equal, either will do.
template <class Word>
void keep_one_for_both_strands(letter_view text, shape kmer, const lane_starts<Word>& starts,
                               rows_of<Word> left, rows_of<Word> right) {
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (std::memcmp(&left[i], &right[i], sizeof left[i]) == 0) continue;
    for (unsigned lane = 0; lane < lanes_of<Word>; ++lane) {
      if (left[i].at[lane] == right[i].at[lane]) continue;
      const letter* own = text.data() + starts.at[lane] + i + left[i].at[lane];
      const letter* other = text.data() + starts.at[lane] + i + right[i].at[lane] + kmer.w - 1;
      for (unsigned more = kmer.w - 1; more > 0 && *own + *other + 1U == kmer.sigma; --more) ++own, --other;
      if (*own + *other + 1U > kmer.sigma) left[i].at[lane] = right[i].at[lane];
    }
  }
}

/// Fills in the leftmost least anchor of each window, and the rightmost unless `right` is empty. Gives false
/// if they are sure to be the same. `left` may be the text's own rows, and `keys` has room for them.
template <class Word>
bool find_least(order_handle<Word> handle, window_shape anchors, rows_of<Word> text, rows_of<Word> keys,
                rows_of<Word> left, rows_of<Word> right) {
  if (handle.fill_keys == nullptr) {
    handle.find_least(handle.order, anchors, text, left, right);
    return !right.empty();
  }
  keys = keys.first(left.size() + anchors.w - 1);
  handle.fill_keys(handle.order, anchors.kmer(), text, keys);
  const bool has_ties = offsets_of_least(keys, Word{anchors.w}, tie_side::left, !right.empty(), left);
  if (has_ties) offsets_of_least(keys, Word{anchors.w}, tie_side::right, false, right);
  return has_ties;
}

/// Marks what the windows of a text select. It holds at least one.
template <class Word>
void sample_windows(order_handle<Word> handle, const window_rule& rule, letter_view text,
                    const mark_target& to) {
  const scratch_pool::lending memory(*to.pool);
  const std::size_t length = rule.anchors.window().w;
  const std::size_t before_next_part = text.size() - length + 1 - rule.w;
  int held = rule.is_robust() ? to.held->offset : -1;
  for (piece_groups<Word> group(text, length); group.next();) {
    const scratch<row_of<Word>> loan(group.rows().size() +
                                     (rule.needs_rightmost() ? group.windows_in_each() : 0));
    const rows_of<Word> room = (*loan).first(group.rows().size());
    // The letters are overwritten, since fewer rows stay in a nearer cache.
    const rows_of<Word> left = group.rows().first(group.windows_in_each());
    const rows_of<Word> right = (*loan).from(room.size());
    bool has_two = find_least(handle, rule.anchors, group.rows(), room, left, right);
    if (rule.is_robust()) {
      if (has_two) keep_held(group, held, left, right, to);
      has_two = false;
      held = held_after(group, left, group.past() - 1, to);
      if (before_next_part >= group.starts().at[0] && before_next_part < group.past())
        to.held->offset = held_after(group, left, before_next_part, to);
    } else if (has_two && rule.ties == tie_rule::majority) {
      group.load(room);
      keep_majority(room, rule.anchors.sigma, left, right);
    }
    for (unsigned side = 0; side < (has_two ? 2 : 1); ++side) {
      const rows_of<Word> offsets = side == 0 ? left : right;
      if (rule.anchors.w != rule.w) reduce_modulo(offsets, Word{rule.w});
      mark_offsets(offsets, rule.w, group.starts(), to);
    }
    if (to.offsets == nullptr) continue;
    if (has_two) keep_one_for_both_strands(text, rule.kmer(), group.starts(), left, right);
    list_offsets(left, group.starts(), to.offsets + to.first);
  }
}

}  // namespace uhs::detail
