#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <vector>

#include <uhs/runtime/system/cpu.hpp>
#include <uhs/runtime/word_list.hpp>
#include <uhs/schemes/forbidden_scheme.hpp>
#include <uhs/schemes/minimizer.hpp>
#include <uhs/schemes/sus_anchor.hpp>
#include <uhs/schemes/table_scheme.hpp>
#include <uhs/sets/rolling.hpp>

/// Each scheme over a whole text, in constant time per letter. mark_piece(scheme, text, marks) sets marks[i]
/// to 1 for every selected position i; the text holds at least one window.
namespace uhs::detail {

/// Marks the leftmost least of every w keys. A window is a suffix of one block of w and a prefix of the next
/// (van Herk, Gil and Werman), so no branch depends on the keys.
template <class Key>
void mark_minima(const std::vector<Key>& keys, std::size_t w, std::uint8_t* marks) {
  std::vector<std::size_t> suffix_least(w);
  const Key* const key = keys.data();
  const auto take_if = [](bool wins, std::size_t rival, std::size_t held) {
    return held ^ ((held ^ rival) & -static_cast<std::size_t>(wins));
  };
  for (std::size_t block = 0; block + w <= keys.size(); block += w) {
    std::size_t at = block + w - 1;
    Key least = key[at];
    for (std::size_t i = w; i-- > 0;) {
      suffix_least[i] = at = take_if(key[block + i] <= least, block + i, at);
      least = std::min(least, key[block + i]);
    }
    marks[at] = 1;
    for (std::size_t i = 1, count = std::min(w, keys.size() - block - w + 1); i < count; ++i) {
      const std::size_t last = block + w + i - 1;
      if (i == 1) least = key[at = last];
      at = take_if(key[last] < least, last, at);
      least = std::min(least, key[last]);
      marks[take_if(least < key[suffix_least[i]], at, suffix_least[i])] = 1;
    }
  }
}

/// Calls f(position, value) with the polynomial in `base` of each k-mer, modulo 2^64.
template <class F>
void roll_polynomial(letter_view text, std::size_t k, std::uint64_t base, F&& f) {
  const auto leaving = power<std::uint64_t>(base, static_cast<unsigned>(k));
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < k; ++i) value = value * base + text[i];
  f(std::size_t{0}, value);
  for (std::size_t i = k; i < text.size(); ++i) {
    value = value * base + (text[i] - text[i - k] * leaving);
    f(i - k + 1, value);
  }
}

inline std::vector<std::string_view> keys_of(const lexicographic_order&, window_shape s, letter_view text) {
  std::vector<std::string_view> keys(text.size() - s.k + 1);
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = {reinterpret_cast<const char*>(&text[i]), s.k};
  return keys;
}

inline std::vector<std::uint64_t> keys_of(const random_order order, window_shape s, letter_view text) {
  std::vector<std::uint64_t> keys(text.size() - s.k + 1);
  roll_polynomial(text, s.k, random_order::base,
                  [&](std::size_t i, std::uint64_t value) { keys[i] = value; });
  with_best_vectors([&keys, order] {
    for (std::uint64_t& key : keys) key = order.key_of(key);
  });
  return keys;
}

inline std::vector<std::uint64_t> keys_of(const members_first_order<rolling_mykkeltveit>& order,
                                          window_shape s, letter_view text) {
  std::vector<std::uint64_t> keys = keys_of(order.within, s, text);
  order.members.classify(text, [&](std::size_t i, bool member) { keys[i] = order.key_of(member, keys[i]); });
  return keys;
}

inline std::vector<std::uint64_t> keys_of(const members_first_order<listed_members>& order, window_shape s,
                                          letter_view text) {
  std::vector<std::uint64_t> keys = keys_of(order.within, s, text);
  roll_polynomial(text, s.k, s.sigma, [&](std::size_t i, word_code x) {
    keys[i] = order.key_of(order.members.set->contains(x), keys[i]);
  });
  return keys;
}

inline std::vector<std::uint64_t> keys_of(const members_first_order<long_members>& order, window_shape s,
                                          letter_view text) {
  std::vector<std::uint64_t> keys(text.size() - s.k + 1);
  roll_polynomial(text, s.k, random_order::base, [&](std::size_t i, std::uint64_t value) {
    keys[i] =
        order.key_of(order.members.list->contains(text.subspan(i, s.k), value), order.within.key_of(value));
  });
  return keys;
}

template <class Order>
void mark_piece(const minimizer_scheme<Order>& scheme, letter_view text, std::uint8_t* marks) {
  mark_minima(keys_of(scheme.order(), scheme.shape(), text), scheme.shape().w, marks);
}

inline void mark_piece(const table_scheme& scheme, letter_view text, std::uint8_t* marks) {
  roll_polynomial(text, scheme.shape().window().w, scheme.shape().sigma,
                  [&](std::size_t i, word_code x) { marks[i + scheme.positions()[x]] = 1; });
}

inline void mark_piece(const forbidden_scheme& scheme, letter_view text, std::uint8_t* marks) {
  const std::size_t windows = text.size() - scheme.shape().window().w + 1;
  std::size_t next_run = text.size() + scheme.shape().w;
  for (std::size_t i = text.size(), zeros = 0; i-- > 0;) {
    zeros = text[i] == 0 ? zeros + 1 : 0;
    if (zeros >= scheme.zeros()) next_run = i;
    if (i < windows) marks[next_run + scheme.zeros() <= i + scheme.shape().w ? next_run : i] = 1;
  }
}

/// How many letters from `at` on equal those a period later.
inline std::size_t periodic_ahead(letter_view text, std::size_t at, std::size_t period) {
  const letter* const x = text.data();
  std::size_t end = at;
  while (end + period + 64 <= text.size() && std::memcmp(x + end, x + end + period, 64) == 0) end += 64;
  while (end + period < text.size() && x[end] == x[end + period]) ++end;
  return end - at;
}

/// sus_anchor_scheme::select in linear time. Where two suffixes first differ, the loser's own suffixes up to
/// there lose to the winner's by the same letter.
inline std::size_t smallest_suffix(letter_view window, std::size_t w) {
  std::size_t best = 0;
  for (std::size_t rival = 1; rival < w;) {
    const std::size_t common = periodic_ahead(window, best, rival - best);
    if (rival + common == window.size()) break;
    const std::size_t settled = std::max<std::size_t>(common, 1);
    if ((window[rival + common] < window[best + common]) == (common == 0)) {
      best = std::max(rival, best + std::min(settled, w - rival));
      rival = best + 1;
    } else {
      rival += settled;
    }
  }
  return best;
}

/// Packs the start of each suffix into a key whose order is the scheme's. The selection then stands until it
/// leaves the window, or until the window reaches the letter at which a later suffix beats it.
inline void mark_piece(const sus_anchor_scheme& scheme, letter_view text, std::uint8_t* marks) {
  const std::size_t w = scheme.shape().w;
  const std::size_t length = scheme.shape().window().w;
  const auto bits = static_cast<unsigned>(std::bit_width(scheme.shape().sigma - 1));
  const std::size_t packed = 64 / bits;
  const std::uint64_t all = ~std::uint64_t{0};
  std::vector<std::uint64_t> keys(text.size());
  std::uint64_t ahead = 0;
  for (std::size_t i = text.size(); i-- > 0;) {
    ahead = ahead >> bits | std::uint64_t{text[i]} << (64 - bits);
    keys[i] = ahead ^ all >> bits;
  }
  std::vector<std::uint64_t> beyond(length + 1);  // By the letters left in the window: ones past its end.
  for (std::size_t left = 0; left <= length; ++left)
    beyond[left] = left * bits < 64 ? all >> (left * bits) : 0;
  std::array<std::uint8_t, 65> letters_in{};
  for (unsigned agreeing = 0; agreeing <= 64; ++agreeing)
    letters_in[agreeing] = static_cast<std::uint8_t>(agreeing / bits);

  for (std::size_t start = 0, best = 0; start + length <= text.size();) {
    const std::size_t end = start + length;
    std::uint64_t least = all;
    best = std::max(best, start);
    for (std::size_t j = best; j < start + w; ++j) {
      const std::uint64_t key = keys[j] | beyond[end - j];
      best ^= (best ^ j) & -static_cast<std::size_t>(key < least);
      least = std::min(least, key);
    }
    bool tied = false;  // With a suffix that goes on past what the keys hold.
    for (std::size_t j = best + 1; j + packed < end && j < start + w; ++j)
      tied = tied || keys[j] == keys[best];
    if (tied) best = start + smallest_suffix(text.subspan(start, length), w);
    marks[best] = 1;

    std::size_t next_start = best + 1;
    for (std::size_t j = best + 1; j < std::min(next_start + w - 1, text.size()); ++j) {
      if (keys[j] > keys[best]) continue;
      const std::size_t decided_at =
          j + letters_in[static_cast<std::size_t>(std::countl_zero(keys[j] ^ keys[best]))];
      next_start = std::min(next_start, std::max({decided_at + 1, j + length - w + 1, end + 1}) - length);
    }
    start = next_start;
  }
}

}  // namespace uhs::detail
