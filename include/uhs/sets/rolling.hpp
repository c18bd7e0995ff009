#pragma once

#include <cstddef>
#include <cstdint>

#include <uhs/sets/embedding.hpp>  // Released code may reach big_integer through this header.
#include <uhs/sets/mykkeltveit.hpp>

namespace uhs {

/// Exact Mykkeltveit membership for every k-mer of a text, in constant time for each.
/// Letters keep their root of unity while they are in the window, so the sum changes by one exact integer
/// term per step and never drifts; one product turns it to the window's frame.
class rolling_mykkeltveit {
 public:
  static constexpr unsigned longest_word(unsigned sigma) { return ((1U << 15) - 1) / (sigma - 1); }

  constexpr explicit rolling_mykkeltveit(shape s, rotation origin = rotation::least)
      : shape_(s), rule_(s, origin), roots_(s.w) {
    if (s.w > longest_word(s.sigma))
      throw limit_error("rolling membership is limited to (sigma - 1) w < 32768");
    const std::int64_t heaviest = std::int64_t{s.sigma - 1} * s.w;
    // Both coordinates of the sum, and both of the root that turns it, are off by less than `heaviest` units.
    error_ = 4 * heaviest + 2;
    separated_ = s.w >= 3 && detail::error_separates_zero(s, error_);
    const unit_circle circle(s.w);
    for (unsigned i = 0; i < s.w; ++i) roots_[i] = {circle.scaled_cos(i), circle.scaled_sin(i)};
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
    const letter* const x = text.data();
    const std::int64_t error = error_;
    point sum{};  // Letter j of the text sits at root j mod w.
    for (std::size_t j = 0; j < w; ++j) sum = {sum.re + x[j] * roots[j].re, sum.im + x[j] * roots[j].im};
    std::int64_t here = height(sum, roots[w - 1]);
    for (std::size_t i = 0, phase = 0;; ++i) {
      const point root = roots[phase];
      const std::int64_t next = height(sum, root);
      const bool here_is_clear = here > error || here < -error;
      const bool next_is_clear = next > error || next < -error;
      if ((here_is_clear && next_is_clear) || (separated_ && (here_is_clear || next_is_clear))) [[likely]] {
        visit(i, (static_cast<int>(here <= error) & static_cast<int>(next > error)) != 0);
      } else {
        visit(i, rule_.contains(text.subspan(i, w)));
      }
      if (i + w == text.size()) return;
      const std::int64_t change = x[i + w] - x[i];
      sum = {sum.re + change * root.re, sum.im + change * root.im};
      here = next;  // The new letter lands on the real axis.
      phase = phase + 1 == w ? 0 : phase + 1;
    }
  }

 private:
  struct point {
    std::int64_t re, im;
  };

  /// Im(z / root).
  static constexpr std::int64_t height(point z, point root) {
    return static_cast<std::int64_t>((int128{z.im} * root.re - int128{z.re} * root.im) >>
                                     unit_circle::scale_bits);
  }

  shape shape_;
  mykkeltveit_rule rule_;
  detail::buffer<point> roots_;
  std::int64_t error_ = 0;
  bool separated_ = false;
};

}  // namespace uhs
