#pragma once

#include <uhs/runtime/sampling/least_keys.hpp>
#include <uhs/runtime/sampling/member_rows.hpp>
#include <uhs/runtime/sampling/random_rows.hpp>
#include <uhs/schemes/orders.hpp>
#include <uhs/schemes/syncmers.hpp>

/// keys_of(order, k-mer shape, text, out) gives keys that compare as the order's do, for each k-mer of each
/// piece.
namespace uhs::detail {

template <class Order, class Word = std::uint64_t>
concept has_key_rows = requires(const Order& order, text_rows_of<Word> text, rows_of<Word> out) {
  keys_of(order, shape{}, text, out);
};

/// The codes must fit.
inline void keys_of(const lexicographic_order&, shape s, text_rows text, rows out) {
  polynomials_of(text, s.w, s.sigma, out);
}

inline void keys_of(const rank_order& order, shape s, text_rows text, rows out) {
  const std::uint32_t* const ranks = order.ranks.data();
  if (!order.ranks_high_bits) {
    polynomials_of(text, s.w, s.sigma, out);
    return combine(out, out, out, [ranks](word_code x, word_code) { return std::uint64_t{ranks[x]}; });
  }
  // Both halves roll in one word, the high bits' above the low bits'.
  roll_rows(text, s.w, 2, out, [](std::uint64_t x) { return x / 2 << 32 | x % 2; });
  combine(out, out, out, [ranks](std::uint64_t x, std::uint64_t) {
    return std::uint64_t{ranks[x >> 32]} << 32 | (x & 0xffffffff);
  });
}

/// The keys must fit.
inline void keys_of(const prefix_rank_order& order, shape s, text_rows text, rows out) {
  const unsigned dropped = order.prefix.ranks_high_bits ? 1 : 0;
  const auto ranked_part = [dropped](std::uint64_t x) { return x >> dropped; };
  const auto letter_bits = static_cast<unsigned>(std::bit_width(order.ranked_sigma() - 1));
  roll_rows(text, order.length, order.ranked_sigma(), out, ranked_part);
  combine(out, out, out,
          [ranks = order.prefix.ranks.data()](word_code x, word_code) { return std::uint64_t{ranks[x]}; });
  const scratch_rows ties(out.size());
  const auto append = [&](text_rows from, unsigned count, unsigned bits, auto digit) {
    if (count == 0) return;
    roll_rows(from, count, std::uint64_t{1} << bits, *ties, digit);
    // In two steps, since the ties may fill the word.
    combine(out, out, *ties, [shift = count * bits - 1](std::uint64_t key, std::uint64_t tie) {
      return key << shift << 1 | tie;
    });
  };
  append(text.subspan(order.length), s.w - order.length, letter_bits, ranked_part);
  append(text, dropped * s.w, 1, [](std::uint64_t x) { return x % 2; });
}

/// The reverse complement of each piece.
inline void mirror_rows(text_rows text, unsigned sigma, rows out) {
  for_each_row_part([=](auto part) {
    for (std::size_t i = 0; i < text.size(); ++i)
      part(out[i]) = std::uint64_t{sigma - 1} - part(text[text.size() - 1 - i]);
  });
}

inline void take_lesser_mirrored(rows out, text_rows other) {
  for_each_row_part([=]<class Part>(Part part) {
    for (std::size_t i = 0; i < out.size(); ++i) {
      const typename Part::whole own = part(out[i]), mirrored = part(other[out.size() - 1 - i]);
      part(out[i]) = mirrored < own ? mirrored : own;
    }
  });
}

/// The lesser, at each k-mer, of what fill(text, out) gives on the two strands.
template <class Fill>
void lesser_of_strands(text_rows text, unsigned sigma, rows out, Fill&& fill) {
  fill(text, out);
  const scratch_rows other(out.size());
  const scratch_rows mirrored(text.size());
  mirror_rows(text, sigma, *mirrored);
  fill(*mirrored, *other);
  take_lesser_mirrored(out, *other);
}

template <has_key_rows Order>
void least_smers(const syncmer_rule<Order>& rule, text_rows text, rows offsets) {
  const window_shape smers = rule.smers().shape();
  const scratch_rows keys(text.size() - smers.k + 1);
  keys_of(rule.smers().order(), smers.kmer(), text, *keys);
  offsets_of_least<tie_side::left, false>(*keys, std::uint64_t{smers.w}, offsets);
}

/// From the offsets of the least s-mers: 0 for the kind that comes first, `rest` for k-mers that are neither
/// that nor closed, and otherwise 1.
inline void tiers_by_offset(rows offsets, syncmer_kind first, std::uint64_t last, std::uint64_t rest) {
  for_each_row_part([=]<class Part>(Part part) {
    const typename Part::whole zero{};
    const std::uint64_t closed = first == syncmer_kind::closed ? 0 : 1;
    const std::uint64_t open = first == syncmer_kind::open ? last / 2 : 0;
    for (row& values : offsets) {
      const typename Part::whole offset = part(values);
      typename Part::whole tier = offset == 0 ? zero + closed : zero + rest;
      tier = offset == last ? zero + closed : tier;
      part(values) = offset == open ? zero : tier;
    }
  });
}

template <has_key_rows Order>
void tiers_of(const syncmer_rule<Order>& rule, shape, text_rows text, rows out, bool) {
  least_smers(rule, text, out);
  const std::uint64_t last = rule.smers().shape().w - 1;
  tiers_by_offset(out, rule.kind(), last, 1);
}

inline void add_random_keys(const random_order& within, shape s, text_rows text, rows tiers,
                            bool is_three_tiers) {
  const scratch_rows keys(tiers.size());
  keys_of(within, s, text, *keys);
  if (is_three_tiers)
    return combine(tiers, tiers, *keys,
                   [](std::uint64_t tier, std::uint64_t key) { return tiered_key(tier, key); });
  combine(tiers, tiers, *keys, [](std::uint64_t tier, std::uint64_t key) { return tier << 63 | key; });
}

template <class Members>
void keys_of(const members_first_order<Members>& order, shape s, text_rows text, rows out) {
  tiers_of(order.members, s, text, out, false);
  add_random_keys(order.within, s, text, out, false);
}

template <class Members>
void keys_of(const opposites_second_order<Members>& order, shape s, text_rows text, rows out) {
  tiers_of(order.members, s, text, out, true);
  add_random_keys(order.within, s, text, out, true);
}

template <has_key_rows Order>
void keys_of(const open_closed_order<Order>& order, shape s, text_rows text, rows out) {
  least_smers(order.rule, text, out);
  tiers_by_offset(out, syncmer_kind::open, order.rule.smers().shape().w - 1, 2);
  add_random_keys(order.within, s, text, out, true);
}

template <has_key_rows Order>
  requires(!is_random_order<Order>)
void keys_of(const canonical_order<Order>& order, shape s, text_rows text, rows out) {
  lesser_of_strands(text, s.sigma, out,
                    [&](text_rows strand, rows keys) { keys_of(order.order, s, strand, keys); });
}

}  // namespace uhs::detail
