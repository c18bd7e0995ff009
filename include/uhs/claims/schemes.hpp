#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/core/de_bruijn.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/minimizer.hpp>
#include <uhs/sets/champarnaud.hpp>

/// Claims about selection schemes. Here w is the window.
namespace uhs {
namespace detail {

constexpr bool has_few_schemes(shape s) {
  return has_at_most(s, 16) && has_at_most({s.w, static_cast<unsigned>(word_count(s))}, 65536);
}

/// Visits (number, scheme): all selection schemes where there are at most 65536, and otherwise 8 seeded
/// tables and 8 seeded minimizers of 2-mers, which are forward.
template <class Visit>
constexpr void for_each_scheme(shape s, Visit&& visit) {
  table_scheme scheme({s.sigma, s.w, 1});
  const std::uint64_t windows = scheme.windows();
  if (has_few_schemes(s)) {
    for (std::uint64_t number = 0, all = power<std::uint64_t>(s.w, static_cast<unsigned>(windows));
         number < all; ++number) {
      for (std::uint64_t x = 0, digits = number; x < windows; ++x, digits /= s.w)
        scheme.assign(x, static_cast<unsigned>(digits % s.w));
      visit(number, scheme);
    }
    return;
  }
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    random_stream random(seed);
    for (word_code x = 0; x < windows; ++x) scheme.assign(x, random.below(s.w));
    visit(2 * seed, scheme);
    if (s.w == 1) continue;
    const table_scheme pairs = tabulate(minimizer_scheme({s.sigma, s.w - 1, 2}, random_order{seed}));
    for (word_code x = 0; x < windows; ++x) scheme.assign(x, pairs.positions()[x]);
    visit(2 * seed + 1, scheme);
  }
}

}  // namespace detail

namespace claims {

constexpr verdict context_density(shape s) {
  if (!detail::fits_bits({s.sigma, 2 * s.w}, 20)) return past_limit("more than 2^20 contexts");
  checker check;
  const letters shortest = cyclic_de_bruijn_sequence({s.sigma, 2 * s.w - 1});
  const letters longer = cyclic_de_bruijn_sequence({s.sigma, 2 * s.w});
  detail::for_each_scheme(s, [&](std::uint64_t number, const table_scheme& scheme) {
    check.next_case("scheme", number);
    const fraction share = relative_size(charged_contexts(scheme));
    check.that(share == cyclic_density(scheme, shortest), "the share is the density at order 2w - 1");
    check.that(share == cyclic_density(scheme, longer), "the share is the density at order 2w");
    check.that(fraction(1, s.w) <= share && share <= fraction(1), "the density lies in [1/w, 1]");
  });
  return check.result();
}

constexpr verdict context_density_erratum(shape s) {
  if (!detail::fits_bits({s.sigma, 2 * s.w}, 20)) return past_limit("more than 2^20 contexts");
  checker check;
  const table_scheme first_letter({s.sigma, s.w, 1});
  const letters text = de_bruijn_sequence({s.sigma, 2 * s.w - 1});
  const std::size_t windows = text.size() - s.w + 1;
  check.next_case("w", s.w);
  check.that(density(first_letter) == fraction(1), "always taking position 0 has density 1");
  check.equal(selected_positions(first_letter, text).size(), windows, "positions with i <= |S| - w");
  check.equal(selected_positions(first_letter, letter_view(text).first(text.size() - 1)).size(), windows - 1,
              "positions with i < |S| - w");
  return check.result();
}

constexpr verdict local_scheme_uhs(shape s) {
  if (!detail::fits_bits({s.sigma, 2 * s.w - 1}, 20)) return past_limit("more than 2^20 contexts");
  checker check;
  detail::for_each_scheme(s, [&](std::uint64_t number, const table_scheme& scheme) {
    check.next_case("scheme", number);
    check.at_most(detail::path_or_endless(charged_contexts(scheme)), s.w - 1, "remaining path");
  });
  return check.result();
}

constexpr verdict forward_scheme_uhs(shape s) {
  if (!detail::fits_bits({s.sigma, 2 * s.w - 1}, 22)) return past_limit("more than 2^22 contexts");
  checker check;
  detail::for_each_scheme(s, [&](std::uint64_t number, const table_scheme& scheme) {
    if (!is_forward(scheme)) return;
    check.next_case("scheme", number);
    const word_set charged = charged_forward_contexts(scheme);
    check.at_most(detail::path_or_endless(charged), s.w - 1, "remaining path");
    check.that(relative_size(charged) == relative_size(charged_contexts(scheme)),
               "both contexts give one density");
  });
  return check.result();
}

constexpr verdict ignored_suffix(shape s) {
  if (!detail::fits_bits({s.sigma, 2 * s.w + 1}, 20)) return past_limit("more than 2^20 contexts");
  checker check;
  detail::for_each_scheme(s, [&](std::uint64_t number, const table_scheme& scheme) {
    check.next_case("scheme", number);
    for (const unsigned k : {2U, 3U})
      check.that(density(lifted(scheme, k)) == density(scheme), "lifting keeps the density");
  });
  return check.result();
}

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

constexpr verdict uhs_without_scheme(shape s) {
  if (s.w < 2) return needs("w >= 2");
  if (!detail::has_few_schemes(s)) return past_limit("more than 65536 schemes");
  word_set example({s.sigma, 2 * s.w - 1});
  for (word_code x = 0; x < example.universe(); ++x) example.insert(x);
  example.erase(node_count(s));  // 0^(w-1) 1 0^(w-1)
  checker check;
  detail::for_each_scheme(s, [&](std::uint64_t number, const table_scheme& scheme) {
    check.next_case("scheme", number);
    check.that(charged_contexts(scheme) != example, "its charged contexts are not the example");
  });
  check.at_most(detail::path_or_endless(example), s.w - 1, "the example's remaining path");
  return check.result();
}

}  // namespace claims
}  // namespace uhs
