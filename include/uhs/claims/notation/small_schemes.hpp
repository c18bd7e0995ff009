#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/core/random.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/minimizer.hpp>

/// Selection schemes, tried one by one. Here w is the window.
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

}  // namespace claims
}  // namespace uhs
