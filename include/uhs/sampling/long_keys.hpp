#pragma once

#include <algorithm>
#include <bit>
#include <string_view>

#include <uhs/sampling/rows.hpp>
#include <uhs/schemes/orders.hpp>

/// Orders whose keys need not fit a word, such as a user's own. They are compared one at a time.
namespace uhs::detail {

inline std::string_view as_text(letter_view word) {
  return {reinterpret_cast<const char*>(word.data()), word.size()};
}

/// The key of each k-mer of a strand, which must outlive this. If an order has keys_of() for some k only,
/// fit() says for which.
template <class Order>
class long_keys {
 public:
  long_keys(const Order& order, shape kmer, letter_view strand)
      : order_(order), k_(kmer.w), strand_(strand) {}
  auto operator[](std::size_t i) const { return order_(strand_.subspan(i, k_)); }

 private:
  const Order& order_;
  unsigned k_;
  letter_view strand_;
};

template <class Order>
concept may_not_fit = requires(const Order& order) { long_keys<Order>::fit(order, shape{}); };

template <>
class long_keys<lexicographic_order> {
 public:
  long_keys(const lexicographic_order&, shape kmer, letter_view strand) : k_(kmer.w), strand_(strand) {}
  static bool fit(const lexicographic_order&, shape s) {
    return s.w * static_cast<unsigned>(std::bit_width(s.sigma - 1)) <= 64;
  }
  std::string_view operator[](std::size_t i) const { return as_text(strand_.subspan(i, k_)); }

 private:
  unsigned k_;
  letter_view strand_;
};

template <class Order>
class long_keys<canonical_order<Order>> {
 public:
  long_keys(const canonical_order<Order>& order, shape kmer, letter_view strand)
      : last_(strand.size() - kmer.w),
        other_strand_(strand.size()),
        own_(order.order, kmer, strand),
        other_(order.order, kmer, mirrored(strand, kmer.sigma, *other_strand_)) {}

  static bool fit(const canonical_order<Order>& order, shape s)
    requires may_not_fit<Order>
  {
    return long_keys<Order>::fit(order.order, s);
  }
  auto operator[](std::size_t i) const { return std::min(own_[i], other_[last_ - i]); }

 private:
  static letter_view mirrored(letter_view strand, unsigned sigma, view<letter> to) {
    for (std::size_t i = 0; i < to.size(); ++i)
      to[i] = static_cast<letter>(sigma - 1 - strand[to.size() - 1 - i]);
    return to;  // NOLINT(bugprone-dangling-handle): `to` is a view too, and owns nothing.
  }

  std::size_t last_;
  scratch<letter> other_strand_;
  long_keys<Order> own_;
  long_keys<Order> other_;
};

/// Calls take(window, position) with the leftmost least of every w keys, as offsets_of_least finds it.
template <class Key, class Take>
void for_each_least(view<Key> keys, std::size_t w, Take&& take) {
  const scratch<std::size_t> room(w);
  const view<std::size_t> suffix_least = *room;
  const Key* const key = keys.data();
  const auto take_if = [](bool wins, std::size_t rival, std::size_t held) {
    return held ^ ((held ^ rival) & -static_cast<std::size_t>(wins));
  };
  for (std::size_t block = 0; block + w <= keys.size(); block += w) {
    std::size_t at = block + w - 1;
    Key least = key[at];
    for (std::size_t i = w; i-- > 0;) {
      suffix_least[i] = at = take_if(!(least < key[block + i]), block + i, at);
      least = std::min(least, key[block + i]);
    }
    take(block, at);
    for (std::size_t i = 1, count = std::min(w, keys.size() - block - w + 1); i < count; ++i) {
      const std::size_t last = block + w + i - 1;
      if (i == 1) least = key[at = last];
      at = take_if(key[last] < least, last, at);
      least = std::min(least, key[last]);
      take(block + i, take_if(least < key[suffix_least[i]], at, suffix_least[i]));
    }
  }
}

/// The offsets of the leftmost least key of each window, and of the rightmost unless `right` is empty. `left`
/// may be the text's own rows.
template <class Order>
void offsets_of_least_long_keys(const Order& order, window_shape anchors, text_rows text, rows left,
                                rows right) {
  const scratch<letter> piece(text.size());
  const scratch<decltype(std::declval<long_keys<Order>>()[0])> keys(text.size() - anchors.k + 1);
  for (unsigned lane = 0; lane < lanes; ++lane) {
    copy_lane(text, lane, *piece);
    const long_keys<Order> source(order, anchors.kmer(), *piece);
    for (std::size_t i = 0; i < (*keys).size(); ++i) (*keys)[i] = source[i];
    for_each_least(*keys, anchors.w,
                   [&](std::size_t window, std::size_t at) { left[window].at[lane] = at - window; });
    if (right.empty()) continue;
    std::reverse((*keys).begin(), (*keys).end());
    for_each_least(*keys, anchors.w, [&](std::size_t window, std::size_t at) {
      right[right.size() - 1 - window].at[lane] = anchors.w - 1 - (at - window);
    });
  }
}

}  // namespace uhs::detail
