#pragma once

#include <tuple>

#include <uhs/sampling/long_keys.hpp>
#include <uhs/sampling/member_rows.hpp>
#include <uhs/sampling/word_list.hpp>

/// keys_of and tiers_of for the orders and sets that are stored word by word.
namespace uhs::detail {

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
  append(text.from(order.length), s.w - order.length, letter_bits, ranked_part);
  append(text, dropped * s.w, 1, [](std::uint64_t x) { return x % 2; });
}

template <>
class long_keys<prefix_rank_order> {
 public:
  long_keys(const prefix_rank_order& order, shape kmer, letter_view strand)
      : order_(order), k_(kmer.w), ranked_(strand.begin(), strand.end()) {
    if (!order.prefix.ranks_high_bits) return;
    for (letter& x : ranked_) {
      low_bits_.push_back(x % 2);
      x /= 2;
    }
  }

  static bool fit(const prefix_rank_order& order, shape s) {
    return static_cast<unsigned>(std::bit_width(std::ranges::max(order.prefix.ranks))) +
               order.tie_bits(s.w) <=
           64;
  }
  std::tuple<std::uint32_t, std::string_view, std::string_view> operator[](std::size_t i) const {
    const letter_view kmer = letter_view(ranked_).subspan(i, k_);
    return {order_.prefix.ranks[encode(kmer.first(order_.length), order_.ranked_sigma())],
            as_text(kmer.subspan(order_.length)),
            low_bits_.empty() ? "" : as_text(letter_view(low_bits_).subspan(i, k_))};
  }

 private:
  prefix_rank_order order_;
  unsigned k_;
  letters ranked_;
  letters low_bits_;
};

inline void tiers_of(const listed_members& members, shape s, text_rows text, rows out, bool with_opposites) {
  polynomials_of(text, s.w, s.sigma, out);
  const std::uint64_t* const bits = members.set->limbs().data();
  const auto lacks = [bits](word_code x) { return ~bits[x / 64] >> (x % 64) & 1; };
  const word_code last = members.set->universe() - 1;
  if (with_opposites)
    return combine(out, out, out, [=](word_code x, word_code) { return lacks(x) << lacks(last - x); });
  combine(out, out, out, [=](word_code x, word_code) { return lacks(x); });
}

inline void tiers_of(const long_members& members, shape s, text_rows text, rows out, bool with_opposites) {
  polynomials_of(text, s.w, random_order::base, out);
  const scratch<letter> piece(text.size());
  for (unsigned lane = 0; lane < lanes; ++lane) {
    copy_lane(text, lane, *piece);
    for (std::size_t i = 0; i < out.size(); ++i) {
      const letter_view kmer = letter_view(&(*piece)[i], s.w);
      out[i].at[lane] = with_opposites ? tier_of(members, kmer, s.sigma, true)
                        : members.list->contains(kmer, out[i].at[lane]) ? 0
                                                                        : 1;
    }
  }
}

}  // namespace uhs::detail
