#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <uhs/core/de_bruijn.hpp>
#include <uhs/core/random.hpp>
#include <uhs/runtime/resources.hpp>
#include <uhs/runtime/sampling/lane_marker.hpp>
#include <uhs/runtime/sampling/long_keys.hpp>
#include <uhs/runtime/sampling/repeats.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/mod_scheme.hpp>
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

enum class strands : std::uint8_t { forward, both };

/// Any of this library's schemes, tuned for long texts. Several threads may use one at once.
class sampler {
 public:
  template <local_scheme Scheme>
  explicit sampler(Scheme scheme)  // NOLINT(performance-unnecessary-value-param): a table is moved.
      : shape_(scheme.shape()) {
    if constexpr (std::is_same_v<Scheme, table_scheme>) forward_ = uhs::is_forward(scheme);
    if constexpr (std::is_same_v<Scheme, forbidden_scheme>) zeros_ = scheme.zeros();
    mark_piece_ = marker_for(std::move(scheme));
  }

  /// What selected_on_both_strands() gives, for a minimizer_scheme or mod_scheme over a canonical_order.
  template <template <class> class Scheme, class Order>
  static sampler on_both_strands(const Scheme<canonical_order<Order>>& scheme) {
    sampler made(scheme.shape(), strands::both);
    made.mark_piece_ = made.marker_for(scheme);
    return made;
  }

  /// Selects every k-mer of a set, with no window; on both strands, those whose reverse complement is in it
  /// too.
  template <class Members>
  static sampler of_members(uhs::shape kmer, Members members, strands read = strands::forward) {
    sampler made(validated(window_shape{kmer.sigma, 1, kmer.w}), read);
    made.has_windows_ = false;
    const auto tiers = [kmer, held = std::move(members)](detail::text_rows text, detail::rows out) {
      detail::tiers_of(held, kmer, text, out, false);
    };
    made.mark_piece_ = detail::member_marker(tiers, kmer, read == strands::both);
    return made;
  }

  window_shape shape() const { return shape_; }
  bool is_forward() const { return forward_; }
  /// Whether every window has a selection.
  bool has_windows() const { return has_windows_; }
  bool reads_both_strands() const { return strands_ == strands::both; }

  /// Position i is bit i % 64 of word i / 64, and some words of zeros follow.
  void mark_bits(letter_view text, std::vector<std::uint64_t>& marks) const {
    marks.assign(detail::mark_words(text.size()), 0);
    if (text.size() >= shape_.window().w)
      detail::mark_around_repeats(mark_piece_, shape_, text, marks.data());
  }

  /// Sets marks to one flag per letter: 1 at the positions of selected_positions().
  void mark(letter_view text, std::vector<std::uint8_t>& marks) const {
    std::vector<std::uint64_t> bits;
    mark_bits(text, bits);
    marks.resize(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) marks[i] = bits[i / 64] >> (i % 64) & 1;
  }

  /// The expected density on a random string; empty if there are too many contexts.
  std::optional<big_fraction> exact_density(std::uint64_t most_contexts = max_exact_contexts) const {
    if (shape_.w == 1 && has_windows_) return big_fraction(1);
    if (zeros_)
      return big_fraction(forbidden_size<big_integer>({shape_.sigma, shape_.w}, zeros_),
                          detail::power<big_integer>(shape_.sigma, shape_.w));
    const uhs::shape context = forward_ && has_windows_ ? shape_.forward_context() : shape_.local_context();
    if (!has_at_most(context, most_contexts)) return std::nullopt;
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
  density_estimate estimate_density(std::uint64_t seed = 0, std::size_t positions_in_each = 1 << 18) const {
    constexpr std::size_t batches = 64;
    constexpr double students_t = 1.998;  // 97.5%, 63 degrees of freedom
    const std::size_t positions = std::max<std::size_t>(positions_in_each, 16 * std::size_t{shape_.w});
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
  sampler(window_shape s, strands read) : shape_(s), forward_(read == strands::forward), strands_(read) {}

  template <class Order>
  detail::piece_marker marker_for(const minimizer_scheme<Order>& scheme) const {
    const window_shape s = scheme.shape();
    if (detail::piece_marker slower = long_key_marker(scheme.order(), s, false)) return slower;
    const auto keys = [s, order = scheme.order()](detail::text_rows text, detail::rows out) {
      detail::keys_of(order, s.kmer(), text, out);
    };
    return detail::least_key_marker(keys, s, shape_.w, reads_both_strands());
  }
  template <class Order>
  detail::piece_marker marker_for(const mod_scheme<Order>& scheme) const {
    return marker_for(scheme.anchors());
  }
  template <class Scheme>
  detail::piece_marker marker_for(Scheme scheme) const {
    return detail::byte_marker(
        shape_, [held = std::make_shared<const Scheme>(std::move(scheme))](
                    letter_view text, std::uint8_t* marks) { detail::mark_piece(*held, text, marks); });
  }

  /// Empty if the order's keys fit a word.
  template <class Order>
  detail::piece_marker long_key_marker(const Order& order, window_shape anchors, bool is_canonical) const {
    if constexpr (requires { detail::keys_fit(order, anchors.kmer()); }) {
      if (detail::keys_fit(order, anchors.kmer())) return {};
      return detail::byte_marker(
          shape_, [order, anchors, is_canonical, w = shape_.w, both = reads_both_strands()](
                      letter_view text, std::uint8_t* marks) {
            detail::mark_by_long_keys(order, anchors, w, is_canonical, both, text, marks);
          });
    }
    return {};
  }
  template <class Order>
  detail::piece_marker long_key_marker(const canonical_order<Order>& order, window_shape anchors,
                                       bool) const {
    return long_key_marker(order.order, anchors, true);
  }

  /// Among `positions` in the middle of a text, far enough from its ends that all their windows are in it.
  template <class NextLetter>
  std::uint64_t count_selected(std::size_t positions, NextLetter next_letter) const {
    const std::size_t margin = shape_.window().w;
    letters text(positions + 2 * margin);
    std::ranges::generate(text, next_letter);
    std::vector<std::uint64_t> marks;
    mark_bits(text, marks);
    std::uint64_t selected = 0;
    detail::for_each_marks(marks.data(), margin, margin + positions, [&](std::size_t, std::uint64_t bits) {
      selected += static_cast<unsigned>(std::popcount(bits));
    });
    return selected;
  }

  window_shape shape_;
  bool forward_ = true;
  bool has_windows_ = true;
  strands strands_ = strands::forward;
  std::optional<unsigned> zeros_;
  detail::piece_marker mark_piece_;
};

}  // namespace uhs
