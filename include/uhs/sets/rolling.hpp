#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <uhs/sets/mykkeltveit.hpp>

namespace uhs {

/// Exact Mykkeltveit membership for every k-mer of a text, in constant time for each.
/// Letters keep their root of unity while they are in the window, so the sum changes by one exact integer
/// term per step and never drifts; one product turns it to the window's frame.
class rolling_mykkeltveit {
 public:
  static constexpr unsigned longest_word(unsigned sigma) { return ((1U << 15) - 1) / (sigma - 1); }

  constexpr explicit rolling_mykkeltveit(shape s, rotation origin = rotation::least)
      : rolling_mykkeltveit(s, mykkeltveit_rule(s, origin)) {
    if (s.w > longest_word(s.sigma))
      throw limit_error("rolling membership is limited to (sigma - 1) w < 32768");
  }

  /// Past longest_word() too. There the sums keep fewer bits, so more k-mers fall to the slower exact rule;
  /// the samplers do not take it.
  static constexpr rolling_mykkeltveit of_any_length(shape s, rotation origin = rotation::least) {
    return {s, mykkeltveit_rule(s, origin)};
  }

  /// The cosine and sine of root i, as unit_circle scales them.
  constexpr std::pair<std::int64_t, std::int64_t> scaled_root(std::size_t i) const {
    return {roots_[i].re, roots_[i].im};
  }
  constexpr bool contains(letter_view word) const { return rule_.contains(word); }

  /// Calls visit(position, is member) for each k-mer, in order. The letters must be below sigma.
  template <class Visit>
  constexpr void classify(letter_view text, Visit&& visit) const {
    const std::size_t w = shape_.w;
    if (text.size() < w) return;
    const point* const roots = roots_.data();
    const point* const terms = terms_.data();
    const letter* const x = text.data();
    const std::int64_t error = error_;
    point sum{};  // Letter j of the text sits at root j mod w.
    for (std::size_t j = 0; j < w; ++j) sum = {sum.re + x[j] * terms[j].re, sum.im + x[j] * terms[j].im};
    std::int64_t here = height(sum, roots[w - 1]);
    for (std::size_t i = 0, phase = 0;; ++i) {
      const std::int64_t next = height(sum, roots[phase]);
      const bool here_is_clear = here > error || here < -error;
      const bool next_is_clear = next > error || next < -error;
      if ((here_is_clear && next_is_clear) || (separated_ && (here_is_clear || next_is_clear))) [[likely]] {
        visit(i, (static_cast<int>(here <= error) & static_cast<int>(next > error)) != 0);
      } else {
        visit(i, rule_.contains(text.subspan(i, w)));
      }
      if (i + w == text.size()) return;
      const std::int64_t change = x[i + w] - x[i];
      sum = {sum.re + change * terms[phase].re, sum.im + change * terms[phase].im};
      here = next;  // The new letter lands on the real axis.
      phase = phase + 1 == w ? 0 : phase + 1;
    }
  }

 private:
  struct point {
    std::int64_t re, im;
  };

  constexpr rolling_mykkeltveit(shape s, mykkeltveit_rule rule)
      : shape_(s), rule_(std::move(rule)), roots_(s.w), terms_(s.w) {
    const std::int64_t heaviest = std::int64_t{s.sigma - 1} * s.w;
    std::int64_t unit = 1;  // Of the sums, in those of the roots: the least at which they fit 63 bits.
    while (heaviest >= unit << 15) unit *= 2;
    // Each coordinate of a term is off by less than one unit: the root's error and what the division drops.
    // So both of the sum, and both of the root that turns it, add less than `heaviest` units.
    error_ = 4 * heaviest + 2;
    separated_ = s.w >= 3 && detail::error_separates_zero(s, error_ * unit);
    const unit_circle circle(s.w);
    for (unsigned i = 0; i < s.w; ++i) roots_[i] = {circle.scaled_cos(i), circle.scaled_sin(i)};
    for (unsigned i = 0; i < s.w; ++i) terms_[i] = {roots_[i].re / unit, roots_[i].im / unit};
  }

  /// Im(z / root).
  static constexpr std::int64_t height(point z, point root) {
    return static_cast<std::int64_t>((int128{z.im} * root.re - int128{z.re} * root.im) >>
                                     unit_circle::scale_bits);
  }

  shape shape_;
  mykkeltveit_rule rule_;
  detail::buffer<point> roots_;
  detail::buffer<point> terms_;
  std::int64_t error_ = 0;
  bool separated_ = false;
};

}  // namespace uhs
