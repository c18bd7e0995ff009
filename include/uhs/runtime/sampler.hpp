#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <functional>
#include <optional>
#include <vector>

#include <uhs/core/de_bruijn.hpp>
#include <uhs/runtime/resources.hpp>
#include <uhs/runtime/sampling/repeats.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/sets/automaton.hpp>

namespace uhs {

using big_fraction = basic_fraction<big_integer>;

/// The decycling order: Mykkeltveit k-mers first.
using decycling_order = members_first_order<rolling_mykkeltveit>;

/// Exact densities try every context, up to this many.
inline constexpr std::uint64_t max_exact_contexts = std::uint64_t{1} << 28;

/// A sampled density, with its 95% confidence interval.
struct density_estimate {
  double mean = 0;
  double low = 0;
  double high = 0;
  std::uint64_t positions = 0;
};

/// Any of this library's schemes, tuned for long texts.
class sampler {
 public:
  template <local_scheme Scheme>
  explicit sampler(Scheme scheme) : shape_(scheme.shape()) {
    if constexpr (std::is_same_v<Scheme, table_scheme>) forward_ = uhs::is_forward(scheme);
    if constexpr (std::is_same_v<Scheme, forbidden_scheme>) zeros_ = scheme.zeros();
    mark_text_ = [held = std::move(scheme)](letter_view text, std::uint8_t* marks) {
      detail::mark_text(held, text, marks);
    };
  }

  window_shape shape() const { return shape_; }
  bool is_forward() const { return forward_; }

  /// Sets marks to one flag per letter: 1 at the positions of selected_positions().
  void mark(letter_view text, std::vector<std::uint8_t>& marks) const {
    marks.assign(text.size(), 0);
    mark_text_(text, marks.data());
  }

  /// The expected density on a random string; empty if there are more than max_exact_contexts.
  std::optional<big_fraction> exact_density() const {
    if (shape_.w == 1) return big_fraction(1);
    if (zeros_)
      return big_fraction(forbidden_size<big_integer>({shape_.sigma, shape_.w}, zeros_),
                          detail::power<big_integer>(shape_.sigma, shape_.w));
    const uhs::shape context = forward_ ? shape_.forward_context() : shape_.local_context();
    if (!has_at_most(context, max_exact_contexts)) return std::nullopt;
    require_memory(word_count(context), context);
    const letters circle = cyclic_de_bruijn_sequence(context);
    constexpr std::size_t run = 1 << 20;
    std::atomic<std::uint64_t> selected = 0;
    run_tasks((circle.size() + run - 1) / run, [&](std::size_t part) {
      std::size_t at = part * run;
      selected += count_selected(std::min(run, circle.size() - at), [&] {
        at = at == circle.size() ? 0 : at;
        return circle[at++];
      });
    });
    return big_fraction(selected.load(), circle.size());
  }

  /// From 64 independent random strings; the interval comes from their spread.
  density_estimate estimate_density(std::uint64_t seed = 0) const {
    constexpr std::size_t batches = 64;
    constexpr double students_t = 1.998;  // 97.5%, 63 degrees of freedom
    const std::size_t positions = std::max<std::size_t>(1 << 18, 16 * std::size_t{shape_.window().w});
    std::array<double, batches> shares{};
    run_tasks(batches, [&](std::size_t batch) {
      detail::random_stream random(detail::scramble(~seed) + batch);
      shares[batch] = static_cast<double>(count_selected(
                          positions, [&] { return static_cast<letter>(random.below(shape_.sigma)); })) /
                      static_cast<double>(positions);
    });
    double mean = 0;
    double variance = 0;
    for (const double share : shares) mean += share / batches;
    for (const double share : shares) variance += (share - mean) * (share - mean) / (batches - 1);
    const double margin = students_t * std::sqrt(variance / batches);
    return {mean, mean - margin, mean + margin, batches * positions};
  }

 private:
  /// Among `positions` in the middle of a text, far enough from its ends that all their windows are in it.
  template <class NextLetter>
  std::uint64_t count_selected(std::size_t positions, NextLetter next_letter) const {
    const std::size_t margin = shape_.window().w;
    letters text(positions + 2 * margin);
    std::ranges::generate(text, next_letter);
    std::vector<std::uint8_t> marks;
    mark(text, marks);
    return static_cast<std::uint64_t>(std::ranges::count(std::span(marks).subspan(margin, positions), 1));
  }

  window_shape shape_;
  bool forward_ = true;
  std::optional<unsigned> zeros_;
  std::function<void(letter_view, std::uint8_t*)> mark_text_;
};

}  // namespace uhs
