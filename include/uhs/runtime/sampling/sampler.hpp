#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <uhs/runtime/sampling/density_estimate.hpp>
#include <uhs/runtime/sampling/density_fraction.hpp>
#include <uhs/runtime/sampling/lane_marker.hpp>
#include <uhs/runtime/sampling/long_keys.hpp>
#include <uhs/runtime/sampling/repeats.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/mod_scheme.hpp>
#include <uhs/schemes/tie_rule.hpp>

namespace uhs {

/// The decycling order: Mykkeltveit k-mers first.
using decycling_order = members_first_order<rolling_mykkeltveit>;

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
  /// The length of the forbidden word, for a forbidden_scheme alone.
  std::optional<unsigned> zeros() const { return zeros_; }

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

  /// Released spellings of the functions of runtime/density.hpp.
  inline std::optional<big_fraction> exact_density(std::uint64_t most_contexts = max_exact_contexts) const;
  inline density_estimate estimate_density(std::uint64_t seed = 0,
                                           std::size_t positions_in_each = usual_estimate_length) const;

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

  window_shape shape_;
  bool forward_ = true;
  bool has_windows_ = true;
  strands strands_ = strands::forward;
  std::optional<unsigned> zeros_;
  detail::piece_marker mark_piece_;
};

}  // namespace uhs
