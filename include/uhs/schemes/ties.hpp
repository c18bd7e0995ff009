#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <uhs/schemes/minimizer.hpp>
#include <uhs/schemes/mod_scheme.hpp>
#include <uhs/schemes/tie_rule.hpp>

namespace uhs {

namespace detail {

/// Positive if G and T outnumber A and C. The reverse complement has the opposite value.
constexpr std::int64_t strand_vote(letter_view window, unsigned sigma) {
  std::int64_t vote = 0;
  for (const letter x : window) vote += int{2U * x + 1 > sigma} - int{2U * x + 1 < sigma};
  return vote;
}

/// Each window chooses among its least anchors, and selects at that offset modulo w.
template <class Order>
constexpr std::vector<std::size_t> selected_by_anchors(const minimizer_scheme<Order>& anchors, unsigned w,
                                                       letter_view text, strands read, tie_rule rule) {
  const window_shape s = anchors.shape();
  std::vector<decltype(anchors.order()(text))> keys;
  for (std::size_t i = 0; i + s.k <= text.size(); ++i) keys.push_back(anchors.order()(text.subspan(i, s.k)));

  std::vector<std::size_t> positions;
  std::size_t kept = 0;
  for (std::size_t start = 0; start + s.w <= keys.size(); ++start) {
    std::size_t leftmost = start;
    std::size_t rightmost = start;
    for (std::size_t i = start + 1; i < start + s.w; ++i) {
      if (keys[i] < keys[leftmost]) leftmost = i;
      if (!(keys[leftmost] < keys[i])) rightmost = i;
    }
    const auto choose = [&](std::size_t anchor) { positions.push_back(start + (anchor - start) % w); };
    if (rule == tie_rule::robust) {
      if (start == 0 || kept < start || keys[leftmost] < keys[kept]) kept = rightmost;
      choose(kept);
    } else if (read == strands::forward) {
      choose(leftmost);
    } else {
      const std::int64_t vote =
          rule == tie_rule::majority ? strand_vote(text.subspan(start, s.window().w), s.sigma) : 0;
      if (vote >= 0) choose(leftmost);
      if (vote <= 0) choose(rightmost);
    }
  }
  std::ranges::sort(positions);
  positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
  return positions;
}

}  // namespace detail

/// The distinct positions that a minimizer selects under a tie rule, ascending, found window by window. The
/// text is one stretch. For both strands the order must give a k-mer and its reverse complement one key, as a
/// canonical_order does.
template <class Order>
constexpr std::vector<std::size_t> selected_with_ties(const minimizer_scheme<Order>& scheme, letter_view text,
                                                      strands read, tie_rule rule) {
  return detail::selected_by_anchors(scheme, scheme.shape().w, text, read, rule);
}

/// The same for mod-sampling, where the rule chooses among the least t-mers.
template <class Order>
constexpr std::vector<std::size_t> selected_with_ties(const mod_scheme<Order>& scheme, letter_view text,
                                                      strands read, tie_rule rule) {
  return detail::selected_by_anchors(scheme.anchors(), scheme.shape().w, text, read,
                                     settled_ties(rule, read, true));
}

}  // namespace uhs
