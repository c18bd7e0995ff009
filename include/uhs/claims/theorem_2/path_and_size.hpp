#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/exact/big_integer.hpp>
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
    check.equal(detail::path_or_endless(set), s.w - d, "remaining path of the forbidden word set");
    letters witness(2 * s.w - d - 1, 1);
    for (unsigned i = s.w - d; i < s.w; ++i) witness[i] = 0;
    check.that(!set.hits(witness), "the stated witness avoids the set");
  }
  return check.result();
}

/// Two automata read a word, the second from its second letter on. Unless the word starts with 0^d they
/// accept on the same letter, so in any successor the leftmost 0^d is one place further left.
constexpr verdict forbidden_every_word(shape s) {
  if (s.w > 2000) return past_limit("d above 2000");
  const zero_run_automaton<int128> automaton{s.sigma, s.w};
  const unsigned d = automaton.d;
  checker check;
  // While all letters are zeros, the first is one state ahead.
  for (unsigned zeros = 1, first = automaton.next(0, true), second = 0; zeros <= d; ++zeros) {
    check.next_case("leading zeros", zeros);
    check.equal(first == d, zeros == d, "the first accepts");
    check.that(second < d, "the second has not accepted");
    if (zeros < d)
      check.equal(automaton.next(first, false), automaton.next(second, false),
                  "the state after another letter");
    first = automaton.next(first, true);
    second = automaton.next(second, true);
  }
  check.next_case("leading zeros", 0);
  check.equal(automaton.next(0, false), 0, "the first's state as the second starts");
  // find_zeros makes each of the automaton's transitions: the zeros that it then needs tell its state.
  for (unsigned state = 0; state < d; ++state) {
    for (letter a = 0; a < static_cast<letter>(s.sigma); ++a) {
      check.next_case("state * sigma + letter", state * s.sigma + a);
      letters text(state + 1 + d - automaton.next(state, a == 0), 0);
      text[state] = a;
      const letter_view unfinished = letter_view(text).first(text.size() - 1);
      check.that(find_zeros(text, d) == text.size() - d, "find_zeros stops where the automaton accepts");
      check.that(!find_zeros(unfinished, d) && in_forbidden(unfinished, d),
                 "a word without 0^d is in the set");
      text.resize(text.size() + d, 0);
      check.equal(in_forbidden(text, d), a == 0, "a word with 0^d is in the set");
    }
  }
  return check.result();
}

/// The share of clause 1 is mu^d, so the definition of d bounds it.
constexpr verdict clause_one(shape s) {
  const std::optional<unsigned> d = paper_zeros(s);
  if (!d) return needs("d >= 1");
  const std::int64_t square = std::int64_t{s.sigma} * s.sigma;
  checker check;
  check.next_case("d", *d);
  const auto inverse = detail::power<std::int64_t>(s.sigma, *d);
  check.equal(sign_of_log_difference<std::int64_t>(square * inverse, s.w, s.w), 1,
              "sign of sigma^2 ln w / w - mu^d");
  check.equal(sign_of_log_difference<std::int64_t>(s.sigma * inverse, s.w, s.w), -1,
              "sign of ln w / w - mu^(d+1)");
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
    if (sign_of_log_difference<Int>(s.sigma * s.sigma, s.w, Int(s.w) - 3) >= 0)
      return;  // The bound is above 1.
    check.next_case("the paper's d", *d);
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
