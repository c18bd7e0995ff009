#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <uhs/sampling/decycling_rows.hpp>
#include <uhs/sampling/order_handles.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/mod_scheme.hpp>
#include <uhs/schemes/tie_rule.hpp>
#include <uhs/sets/rolling.hpp>
#include "density_estimate.hpp"
#include "density_fraction.hpp"
#include "repeats.hpp"
#include "suffixes.hpp"

namespace uhs {

/// Any of this library's schemes, tuned for long texts. Several threads may use one at once.
class sampler {
 public:
  template <local_scheme Scheme>
  explicit sampler(Scheme scheme)  // NOLINT(performance-unnecessary-value-param): a table is moved.
      : shape_(scheme.shape()) {
    if constexpr (std::is_same_v<Scheme, table_scheme>) forward_ = uhs::is_forward(scheme);
    if constexpr (std::is_same_v<Scheme, forbidden_scheme>) zeros_ = scheme.zeros();
    take(std::move(scheme));
  }

  /// For a minimizer_scheme or mod_scheme, over any order.
  template <template <class> class Scheme, class Order>
  sampler(const Scheme<Order>& scheme, tie_rule ties) : sampler(scheme.shape(), strands::forward, ties) {
    take(scheme);
  }

  /// For a minimizer_scheme or mod_scheme over a canonical_order.
  template <template <class> class Scheme, class Order>
  static sampler on_both_strands(const Scheme<canonical_order<Order>>& scheme,
                                 tie_rule ties = tie_rule::usual) {
    sampler made(scheme.shape(), strands::both, ties);
    made.take(scheme);
    return made;
  }

  /// Selects every k-mer of a set, with no window; on both strands, those whose reverse complement is in it
  /// too.
  template <class Members>
  static sampler of_members(uhs::shape kmer, Members members, strands read = strands::forward) {
    sampler made(validated(window_shape{kmer.sigma, 1, kmer.w}), read);
    made.has_windows_ = false;
    made.mark_piece_ = [kmer, read, held = std::move(members)](letter_view text,
                                                               const detail::mark_target& to) {
      detail::mark_members(held, kmer, read, text, to);
    };
    return made;
  }

  window_shape shape() const { return shape_; }
  bool is_forward() const { return forward_; }
  /// Whether a window's own letters settle what it selects. With robust ties they do not.
  bool is_local() const { return ties_ != tie_rule::robust; }
  /// Whether every window has a selection.
  bool has_windows() const { return has_windows_; }
  bool reads_both_strands() const { return strands_ == strands::both; }
  /// Never tie_rule::usual.
  tie_rule ties() const { return ties_; }
  /// Whether it selects all that some forward scheme does, so that forward_lower_bound() holds for it too.
  bool covers_forward_scheme() const {
    return has_windows_ && (forward_ || (reads_both_strands() && ties_ == tie_rule::both));
  }
  /// The length of the forbidden word, for a forbidden_scheme alone.
  std::optional<unsigned> zeros() const { return zeros_; }

  /// Position i is bit i % 64 of word i / 64, and some words of zeros follow.
  void mark_bits(letter_view text, std::vector<std::uint64_t>& marks) const {
    detail::held_anchor none;
    detail::scratch_pool pool;
    mark_bits(text, marks, none, pool);
  }

  /// Sets marks to one flag per letter: 1 at the positions of selected_positions().
  void mark(letter_view text, std::vector<std::uint8_t>& marks) const {
    std::vector<std::uint64_t> bits;
    mark_bits(text, bits);
    marks.resize(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) marks[i] = bits[i / 64] >> (i % 64) & 1;
  }

 private:
  friend class part_sampler;

  sampler(window_shape s, strands read, tie_rule ties = tie_rule::both)
      : shape_(s),
        forward_(read == strands::forward && ties != tie_rule::robust),
        strands_(read),
        ties_(ties) {}

  void mark_bits(letter_view text, std::vector<std::uint64_t>& marks, detail::held_anchor& held,
                 detail::scratch_pool& pool) const {
    marks.assign(detail::mark_words(text.size()), 0);
    if (text.size() < shape_.window().w) return;
    if (!is_local()) return mark_piece_(text, {&pool, marks.data(), 0, &held});
    detail::mark_around_repeats(mark_piece_, shape_, text, pool, marks.data());
  }

  template <class Order>
  void take(const minimizer_scheme<Order>& scheme, bool is_mod = false) {
    ties_ = settled_ties(ties_, strands_, is_mod);
    const detail::window_rule rule{scheme.shape(), shape_.w, strands_, ties_};
    const auto order = std::make_shared<const Order>(scheme.order());
    order_ = order;
    take(detail::handle_of(*order, rule.anchors.kmer()), rule);
  }
  template <class Order>
  void take(const mod_scheme<Order>& scheme) {
    take(scheme.anchors(), true);
  }
  template <class Scheme>
  void take(Scheme scheme) {
    mark_piece_ = detail::byte_marker(
        shape_, [held = std::make_shared<const Scheme>(std::move(scheme))](
                    letter_view text, std::uint8_t* marks) { detail::mark_piece(*held, text, marks); });
  }
  template <class Word>
  void take(detail::order_handle<Word> handle, detail::window_rule rule) {
    mark_piece_ = [=](letter_view text, const detail::mark_target& to) {
      detail::sample_windows(handle, rule, text, to);
    };
  }

  window_shape shape_;
  bool forward_ = true;
  bool has_windows_ = true;
  strands strands_ = strands::forward;
  tie_rule ties_ = tie_rule::both;
  std::optional<unsigned> zeros_;
  std::shared_ptr<const void> order_;
  detail::piece_marker mark_piece_;
};

}  // namespace uhs
