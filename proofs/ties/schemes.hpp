#pragma once

#include <uhs/core/random.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/minimizer.hpp>

#include "../1_charged_contexts.hpp"
#include "text.hpp"

namespace uhs::proofs {

/// The choices of a scheme along a string whose words are its contexts. Window 0 ends the first context.
constexpr void let_choices(interpretation& values, const scheme_choices& t, const table_scheme& scheme,
                           const sample_path& sample) {
  const std::int64_t w = scheme.shape().w;
  const std::int64_t letters_in_window = scheme.shape().window().w;
  const std::int64_t earlier = sample.words.w - letters_in_window;
  const auto choice = [&](std::int64_t n) -> std::int64_t {
    return scheme.select(sample.view(n + earlier, letters_in_window));
  };
  let_string(values, t, sample, scheme.shape().w);
  values.let(t.N, sample.length);
  values.let(t.f, {-earlier, sample.starts().last}, choice);
  values.let(t.back, {w - 1 - earlier, sample.starts().last}, [&](std::int64_t n) {
    std::int64_t back = w - 1;
    while (back > 0 && choice(n - back) != choice(n) + back) --back;
    return back;
  });
}

/// Of charged_contexts, for two seeded tables: every context.
template <class Theory = local_contexts>
constexpr verdict local_contexts_tie(shape s) {
  Theory t;
  const detail::number_field rationals(4);
  claims::tie tie(t);
  for (const unsigned seed : {1U, 2U}) {
    table_scheme scheme({s.sigma, s.w, 1});
    detail::random_stream random(seed);
    for (word_code window = 0; window < scheme.windows(); ++window) scheme.assign(window, random.below(s.w));
    const word_set charged = charged_contexts(scheme);
    const sample_path sample(charged);
    interpretation values(t, rationals);
    let_choices(values, t, scheme, sample);
    values.let(t.member, sample.starts(), [&](std::int64_t n) { return charged.contains(sample.code(n)); });
    tie.add(values);
  }
  return tie.result();
}

/// Of charged_forward_contexts and charged_contexts, for a seeded minimizer of 2-mers.
/// Every context of two windows occurs.
template <class Theory = forward_contexts>
constexpr verdict forward_contexts_tie(shape s) {
  Theory t;
  const detail::number_field rationals(4);
  const table_scheme scheme = tabulate(minimizer_scheme({s.sigma, s.w, 2}, random_order{1}));
  const word_set charged = charged_forward_contexts(scheme);
  const word_set locally = charged_contexts(scheme);
  const sample_path sample(charged);
  interpretation values(t, rationals);
  let_choices(values, t, scheme, sample);
  values.let(t.member, sample.starts(), [&](std::int64_t n) { return charged.contains(sample.code(n)); });
  const std::int64_t longer = locally.shape().w - charged.shape().w;
  values.let(t.charged_locally, {longer, sample.starts().last}, [&](std::int64_t n) {
    return locally.contains(encode(sample.view(n - longer, locally.shape().w), s.sigma));
  });
  claims::tie tie(t);
  tie.add(values);
  return tie.result();
}

}  // namespace uhs::proofs
