#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/core/random.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/minimizer.hpp>
#include <uhs/sets/champarnaud.hpp>

/// Claims about minimizers. Here w is the window.
namespace uhs::claims {

constexpr verdict minimizers_are_forward(shape s) {
  if (!detail::fits_bits({s.sigma, s.w + 3}, 20)) return past_limit("more than 2^20 contexts");
  checker check;
  for (unsigned k = 1; k <= 3; ++k) {
    check.next_case("k", k);
    const window_shape window{s.sigma, s.w, k};
    check.that(is_forward(tabulate(minimizer_scheme(window, lexicographic_order{}))),
               "the lexicographic order is forward");
    check.that(is_forward(tabulate(minimizer_scheme(window, random_order{k}))), "a random order is forward");
  }
  return check.result();
}

/// Two neighbouring windows share all k-mers but two, so three keys decide: the one that leaves, the least of
/// the shared ones, and the one that enters. Three letters give them in every weak order.
constexpr verdict every_minimizer_is_forward(shape s) {
  if (s.w < 2) return needs("w >= 2");
  if (s.w > 1000) return past_limit("w above 1000");
  const minimizer_scheme scheme({4, s.w, 1}, [](letter_view kmer) { return kmer[0]; });
  checker check;
  for (unsigned at = 1; at < s.w; ++at) {
    for (unsigned keys = 0; keys < 27; ++keys) {
      check.next_case("keys", keys);
      letters text(s.w + 1, 3);
      text[0] = static_cast<letter>(keys / 9);
      text[at] = static_cast<letter>(keys / 3 % 3);
      text[s.w] = static_cast<letter>(keys % 3);
      check.at_least(1 + scheme.select(letter_view(text).last(s.w)),
                     scheme.select(letter_view(text).first(s.w)), "the next position");
    }
  }
  return check.result();
}

/// U is Champarnaud's set with seeded words added until it hits every window.
constexpr verdict minimizer_uhs(shape s) {
  if (!detail::fits_bits({s.sigma, s.w + 3}, 20)) return past_limit("more than 2^20 contexts");
  checker check;
  for (unsigned k = 1; k <= 3; ++k) {
    word_set set = champarnaud({s.sigma, k});
    for (detail::random_stream random(k); detail::path_or_endless(set) >= s.w;)
      set.insert(random.below(set.universe()));
    const members_first_order<listed_members> order{{&set}, {k}};
    const fraction found = density(tabulate(minimizer_scheme({s.sigma, s.w, k}, order)));
    check.next_case("k", k);
    check.that(fraction(1, s.w) <= found, "the density is at least 1/w");
    if (set.size() == set.universe()) continue;  // Any density is at most 1.
    check.next_case("k", k);
    check.that(found <= relative_size(set), "the density is at most the set's relative size");
  }
  return check.result();
}

}  // namespace uhs::claims
