#pragma once

#include <uhs/schemes/forbidden_scheme.hpp>
#include <uhs/sets/forbidden.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// Of in_forbidden and find_zeros on every word, and of the size of the table `forbidden`. let(values, d)
/// gives values to whatever else the theory has.
template <class Let>
constexpr void tie_forbidden(claims::tie& tie, const forbidden_set& t, shape s, unsigned d, Let&& let) {
  tied_values at(t, s);
  at.values.let(t.d, d);
  const std::int64_t offsets = s.w - d + 1;
  const std::int64_t count = at.all_words.last + 1;
  tie.hold(at.values, t.run, {offsets, offsets}, at.all_words,
           [&](std::int64_t, std::int64_t code) { return find_zeros(at.word(code), d).value_or(offsets); });
  tie.hold(at.values, t.member, at.all_words,
           [&](std::int64_t code) { return in_forbidden(at.word(code), d); });
  tie.hold(at.values, t.size, {count, count}, [&](std::int64_t) { return forbidden(s, d).size(); });
  let(at);
  tie.add(at.values);
}

/// For every d. The path is the longest that the table leaves.
template <class Theory = past_forbidden_set>
constexpr verdict forbidden_path_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  for (unsigned d = 1; d <= s.w; ++d)
    tie_forbidden(tie, t, s, d, [&](tied_values& at) { at.let_path(t.string, forbidden(s, d)); });
  return tie.result();
}

/// The words of the string that attains it are outside in_forbidden, for every d below w.
template <class Theory = forbidden_witness>
constexpr verdict forbidden_witness_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  for (unsigned d = 1; d < s.w; ++d) {
    tied_values at(t, s);
    at.values.let(t.d, d);
    for (std::int64_t n = 0; n < s.w - d; ++n) {
      const std::int64_t code = at.values.whole_at(t.string.code, s.w, n).value();
      tie.hold(at.values, t.member, {code, code},
               [&](std::int64_t) { return in_forbidden(at.word(code), d); });
    }
    tie.add(at.values);
  }
  return tie.result();
}

/// Of paper_zeros, whose d must meet the hypotheses.
template <class Theory = forbidden_count>
constexpr verdict paper_d_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  // No word is listed, so w may be large.
  tied_values at(t, {s.sigma, 1});
  at.values.let(t.w, s.w);
  at.values.let(t.d, forbidden_zeros(s));
  tie.add(at.values);
  return tie.result();
}

/// Of the library's scheme, on every window and for every d.
template <class Theory = forbidden_choices>
constexpr verdict forbidden_scheme_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  for (unsigned d = 1; d <= s.w; ++d) {
    const forbidden_scheme scheme({s.sigma, s.w, 1}, d);
    tied_values at(t, s);
    at.values.let(t.d, d);
    at.values.vary(t.n, {0, 2});
    tie.hold(at.values, t.f, at.all_words, [&](std::int64_t code) { return scheme.select(at.word(code)); });
    tie.add(at.values);
  }
  return tie.result();
}

}  // namespace uhs::proofs
