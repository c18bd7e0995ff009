#pragma once

#include <uhs/sampling/rows.hpp>
#include <uhs/schemes/orders.hpp>

/// keys_of for the two random orders.
namespace uhs::detail {

/// The word that holds a random order's keys.
template <class Order>
using random_key = decltype(std::declval<Order>().salt());

/// Rolls the polynomial of each k-mer. The other strand's is a constant less that of the letters read
/// backwards. This loses its lowest term at each step, and so is divided by the base, which is odd.
template <class Order, class Word>
void random_keys(const Order& order, shape s, bool both_strands, rows_of<Word> text, rows_of<Word> out) {
  const Word base = Order::base;
  const Word salt = order.salt();
  Word inverse = base;
  for (int i = 0; i < 5; ++i)
    inverse *= 2 - base * inverse;  // Newton's steps double the bits that are right.
  Word top = 1;
  Word all_greatest = s.sigma - 1;
  for (unsigned i = 1; i < s.w; ++i, top *= base) all_greatest = all_greatest * base + (s.sigma - 1);
  row_of<Word> nothing{};
  for_each_row_part<Word, 64, row_pass::in_pairs>(
      [=, &nothing, k = std::size_t{s.w}, beyond = top * base]<class Part>(Part part) {
        using whole = typename Part::whole;
        whole own[Part::paired]{}, backwards[Part::paired]{};
        const auto roll = [&](bool with_other) __attribute__((always_inline)) {
          for (std::size_t i = 0; i < text.size(); ++i) {
            row_of<Word>& left_behind = i < k ? nothing : text[i - k];
            row_of<Word>& to = out[i < k ? 0 : i - k + 1];
#pragma GCC unroll 2
            for (unsigned p = 0; p < Part::paired; ++p) {
              const whole entering = part(text[i], p), leaving = part(left_behind, p);
              whole key = own[p] = own[p] * base + (entering - leaving * beyond);
              if (with_other) {
                backwards[p] = (backwards[p] - leaving) * inverse + entering * top;
                const whole other = all_greatest - backwards[p];
                key = other < key ? other : key;
              }
              if constexpr (sizeof(Word) == 4) {
                key = (key ^ salt) * Order::spread;
              } else {
                key += salt;
                scramble_in_place(key);
                key >>= 1;
              }
              part(to, p) = key;
            }
          }
        };
        both_strands ? roll(true) : roll(false);
      });
}

template <is_random_order Order>
void keys_of(const Order& order, shape s, rows_of<random_key<Order>> text, rows_of<random_key<Order>> out) {
  random_keys(order, s, false, text, out);
}
template <is_random_order Order>
void keys_of(const canonical_order<Order>& order, shape s, rows_of<random_key<Order>> text,
             rows_of<random_key<Order>> out) {
  random_keys(order.order, s, true, text, out);
}

}  // namespace uhs::detail
