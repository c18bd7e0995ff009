#pragma once

#include <uhs/runtime/sampling/key_rows.hpp>
#include <uhs/runtime/sampling/long_keys.hpp>
#include <uhs/runtime/sampling/windows.hpp>

/// Joins an order, or a set, to the stages that serve it. Both sampler and dna_sampler call these.
namespace uhs::detail {

template <class Order>
using key_word = std::conditional_t<has_key_rows<Order, std::uint32_t>, std::uint32_t, std::uint64_t>;

template <class Order, class Word>
bool find_by_key_rows(const void* order, window_shape anchors, rows_of<Word> text, rows_of<Word> left,
                      rows_of<Word> right) {
  const scratch<row_of<Word>> keys(text.size());  // Some to spare, for the letters of keep_majority().
  const rows_of<Word> filled = (*keys).first(text.size() - anchors.k + 1);
  keys_of(*static_cast<const Order*>(order), anchors.kmer(), text, filled);
  const Word w = anchors.w;
  if (right.empty()) return offsets_of_least<tie_side::left, false>(filled, w, left);
  if (!offsets_of_least<tie_side::left, true>(filled, w, left)) return false;
  offsets_of_least<tie_side::right, false>(filled, w, right);
  return true;
}

template <class Order>
bool find_by_long_keys(const void* order, window_shape anchors, rows text, rows left, rows right) {
  offsets_of_least_long_keys(*static_cast<const Order*>(order), anchors, text, left, right);
  return !right.empty();
}

/// The order must outlive it.
template <class Order>
least_finder<key_word<Order>> finder_for(const Order& order, shape anchor) {
  if constexpr (has_key_rows<Order, key_word<Order>>) {
    if constexpr (requires { keys_fit(order, anchor); }) {
      if (!keys_fit(order, anchor)) return {&order, find_by_long_keys<Order>};
    }
    return {&order, find_by_key_rows<Order, key_word<Order>>};
  } else {
    return {&order, find_by_long_keys<Order>};
  }
}

/// Selects every k-mer of a set; on both strands, those whose reverse complement is in it too.
template <class Members>
void mark_members(const Members& members, shape kmer, strands read, letter_view text, mark_target to) {
  const auto fill = [&](text_rows strand, rows out) { tiers_of(members, kmer, strand, out, false); };
  for_each_group_of_pieces<std::uint64_t>(
      text, kmer.w, [&](rows pieces, const lane_starts<std::uint64_t>& starts) {
        const scratch_rows tiers(pieces.size() - kmer.w + 1);
        read == strands::both ? lesser_of_strands(pieces, kmer.sigma, *tiers, fill) : fill(pieces, *tiers);
        // As an offset, a tier of 64 lies outside the first band.
        combine(*tiers, *tiers, *tiers, [](std::uint64_t tier, std::uint64_t) { return 64 * tier; });
        mark_band<false>(*tiers, std::uint64_t{0}, starts, to);
      });
}

}  // namespace uhs::detail
