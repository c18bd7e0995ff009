#pragma once

#include <bit>

#include <uhs/core/random.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/minimizer.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// Of the set `charged`, on every context, and of the positions that the scheme selects in each.
constexpr void tie_selections(claims::tie& tie, tied_values& at, const selections& s,
                              const table_scheme& scheme, const word_set& charged) {
  const unsigned letters_in_window = scheme.shape().window().w;
  const std::int64_t windows = charged.shape().w - letters_in_window + 1;
  at.hold_set(tie, s.charged, charged);
  tie.hold(at.values, s.selected, {windows, windows}, at.all_words, [&](std::int64_t, std::int64_t context) {
    const letters text = at.word(context);
    unsigned positions = 0;
    for (unsigned start = 0; start < windows; ++start)
      positions |= 1U << (start + scheme.select({text.data() + start, letters_in_window}));
    return std::popcount(positions);
  });
}

template <class Theory>
constexpr void tie_scheme(claims::tie& tie, const Theory& t, const table_scheme& scheme,
                          const word_set& charged) {
  const shape window = scheme.shape().window();
  tied_values at(t, charged.shape());
  at.values.let(t.w, scheme.shape().w);
  at.values.let(t.W, window.w);
  at.values.let(t.f, {0, static_cast<std::int64_t>(scheme.windows()) - 1}, [&](std::int64_t code) {
    return scheme.select(decode(static_cast<word_code>(code), window));
  });
  at.let_path(t.string, charged);
  // The density speaks of all strings of some length, so n stays small.
  at.values.vary(t.n, {0, 2});
  tie_selections(tie, at, t.scheme, scheme, charged);
  tie.add(at.values);
}

/// Of charged_contexts, for two seeded tables.
template <class Theory = local_contexts>
constexpr verdict local_contexts_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  for (const unsigned seed : {1U, 2U}) {
    table_scheme scheme({s.sigma, s.w, 1});
    detail::random_stream random(seed);
    for (word_code window = 0; window < scheme.windows(); ++window) scheme.assign(window, random.below(s.w));
    tie_scheme(tie, t, scheme, charged_contexts(scheme));
  }
  return tie.result();
}

/// Of charged_forward_contexts, for a seeded minimizer of 2-mers.
template <class Theory = forward_contexts>
constexpr verdict forward_contexts_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  const table_scheme scheme = tabulate(minimizer_scheme({s.sigma, s.w, 2}, random_order{1}));
  tie_scheme(tie, t, scheme, charged_forward_contexts(scheme));
  return tie.result();
}

}  // namespace uhs::proofs
