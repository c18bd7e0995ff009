#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/forbidden_scheme.hpp>
#include <uhs/sets/automaton.hpp>

/// Claims about the forbidden word set.
namespace uhs::claims {

constexpr verdict forbidden_path(shape s) {
  if (s.w < 2) return needs("w >= 2");
  if (!detail::fits_bits(s, 22)) return past_limit("more than 2^22 words");
  checker check;
  for (unsigned d = 1; d < s.w; ++d) {
    check.next_case("d", d);
    const word_set set = forbidden(s, d);
    check.equal(detail::path_or_endless(set), s.w - d, "remaining path");
    letters witness(2 * s.w - d - 1, 1);
    for (unsigned i = s.w - d; i < s.w; ++i) witness[i] = 0;
    check.that(!set.hits(witness), "the stated witness avoids the set");
  }
  return check.result();
}

constexpr verdict forbidden_set_size(shape s) {
  const bool listable = detail::fits_bits(s, 20);
  const std::optional<unsigned> d = paper_zeros(s);
  if (!listable && !d) return needs("d >= 1, or at most 2^20 words");
  checker check;
  for (unsigned zeros = 1; listable && zeros <= s.w; ++zeros) {
    check.next_case("d", zeros);
    check.equal(forbidden_size<std::int64_t>(s, zeros), forbidden(s, zeros).size(), "the automaton's count");
  }
  if (!d) return check.result();
  check.next_case("the paper's d", *d);
  detail::with_exact_integers([&]<class Int>(std::type_identity<Int>) {
    const Int words = detail::power<Int>(s.sigma, s.w);
    check.that(zero_run_automaton<Int>{s.sigma, *d}.words_without_run(s.w) * s.w <= words * 3,
               "clause 2 has share at most 3/w");
    check.that(sign_of_log_difference<Int>(words * s.sigma * s.sigma, s.w,
                                           forbidden_size<Int>(s) * s.w - words * 3) >= 0,
               "the share is at most (sigma^2 ln w + 3)/w");
  });
  return check.result();
}

constexpr verdict forbidden_scheme_density(shape s) {
  if (!detail::fits_bits(s, 20)) return past_limit("more than 2^20 words");
  checker check;
  for (unsigned d = 1; d <= s.w; ++d) {
    check.next_case("d", d);
    const table_scheme scheme = tabulate(forbidden_scheme({s.sigma, s.w, 1}, d));
    check.that(is_forward(scheme), "the scheme is forward");
    check.that(density(scheme) == relative_size(forbidden(s, d)), "its density is the set's relative size");
  }
  return check.result();
}

}  // namespace uhs::claims
