#pragma once

#include <uhs/runtime/sampling/rows.hpp>
#include <uhs/schemes/orders.hpp>

/// keys_of for the two random orders.
namespace uhs::detail {

/// Rolls the polynomial of each k-mer, and has make_key(polynomial) turn it into a key. The other strand's
/// polynomial is a constant less that of the letters read backwards. This loses its lowest term at each step,
/// and so is divided by the base, which is odd.
template <bool BothStrands, class Word, class MakeKey>
void rolling_keys(Word base, shape s, text_rows_of<Word> text, rows_of<Word> out, MakeKey make_key) {
  Word inverse = base;
  for (int i = 0; i < 5; ++i)
    inverse *= 2 - base * inverse;  // Newton's steps double the bits that are right.
  Word top = 1;
  Word all_greatest = s.sigma - 1;
  for (unsigned i = 1; i < s.w; ++i, top *= base) all_greatest = all_greatest * base + (s.sigma - 1);
  with_row_parts<Word>([=, k = std::size_t{s.w}, beyond = top * base]<class Part>(Part) {
    using whole = typename Part::whole;
    whole own[Part::in_a_row]{}, backwards[Part::in_a_row]{};
    const auto roll = [&](unsigned p, const whole& entering, const whole& leaving) {
      own[p] = own[p] * base + (entering - leaving * beyond);
      if (BothStrands) backwards[p] = (backwards[p] - leaving) * inverse + entering * top;
    };
    const auto give = [&](unsigned p, row_of<Word>& to) {
      const whole other = all_greatest - backwards[p];
      whole key = BothStrands ? (other < own[p] ? other : own[p]) : own[p];
      make_key(key);
      Part::number(p)(to) = key;
    };
    for (std::size_t i = 0; i < k; ++i) {
      for (unsigned p = 0; p < Part::in_a_row; ++p) {
        const whole entering = Part::number(p)(text[i]);
        own[p] = own[p] * base + entering;
        if (BothStrands) backwards[p] = backwards[p] * base + Part::number(p)(text[k - 1 - i]);
      }
    }
    for (unsigned p = 0; p < Part::in_a_row; ++p) give(p, out[0]);
    for (std::size_t i = 1; i < out.size(); ++i) {
      for (unsigned p = 0; p < Part::in_a_row; ++p) {
        roll(p, Part::number(p)(text[i + k - 1]), Part::number(p)(text[i - 1]));
        give(p, out[i]);
      }
    }
  });
}

template <bool BothStrands>
void random_keys(const random_order& order, shape s, text_rows text, rows out) {
  rolling_keys<BothStrands>(random_order::base, s, text, out, [salt = order.salt()](auto& key) {
    key += salt;
    scramble_in_place(key);
    key >>= 1;
  });
}

template <bool BothStrands>
void random_keys(const random32_order& order, shape s, text_rows_of<std::uint32_t> text,
                 rows_of<std::uint32_t> out) {
  rolling_keys<BothStrands>(random32_order::base, s, text, out, [salt = order.salt()](auto& key) {
    key = (key ^ salt) * random32_order::spread;
  });
}

/// The word that holds a random order's keys.
template <class Order>
using random_key = decltype(std::declval<Order>().salt());

template <is_random_order Order>
void keys_of(const Order& order, shape s, text_rows_of<random_key<Order>> text,
             rows_of<random_key<Order>> out) {
  random_keys<false>(order, s, text, out);
}
template <is_random_order Order>
void keys_of(const canonical_order<Order>& order, shape s, text_rows_of<random_key<Order>> text,
             rows_of<random_key<Order>> out) {
  random_keys<true>(order.order, s, text, out);
}

}  // namespace uhs::detail
