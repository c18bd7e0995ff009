#pragma once

#include "statement.hpp"

namespace uhs::proofs {

/// One more window adds the share of the strings whose last window selects a new position. Once a string is
/// as long as a context, that is the share of charged contexts.
struct density_laws {
  const selections& s;
  /// For all n >= 0 and c: if repeat(n, c) < n, then repeat(n, c) < s.earlier.
  const theorem repeats_soon;

  words& t = s.t;
  const term n = t.n;
  const term c = t.c;
  const term context = t.tail(c, s.context_length);

  /// A string and its last context agree on the windows of that.
  constexpr theorem agree(const term& back) const {
    return t.same(s.f(t.hole), t.piece(context, back, s.W), t.piece(c, back, s.W),
                  {t.piece_of_tail(c, s.context_length, back, s.W)});
  }
  const theorem context_tells =
      t.prove(t.for_all({n, c}, {n >= s.earlier}, s.is_new(n, c) == s.charged(context)), [&] {
        const term in_string = s.repeat(n, c);
        const term in_context = s.repeat(s.earlier, context);
        const auto carries_over = [&](const term& from, const term& to) {
          t.note(t.first_is_within(from));
          return t.by_cases({t.unfold(s.charged(context)),
                             t.first_is_at_most(to, from, {t.first_meets(from), agree(0), agree(from + 1)})});
        };
        return t.cases(
            in_string < n,
            [&] {
              t.note(t.at(repeats_soon, {n, c}));
              return carries_over(in_string, in_context);
            },
            [&] {
              return t.cases(
                  in_context < s.earlier, [&] { return carries_over(in_context, in_string); },
                  [&] { return t.by_cases({t.unfold(s.charged(context))}); });
            });
      });

  const function news = t.sum("news", {}, {t.m, n}, s.is_new(n, t.m));
  const function shortened = t.sum("shortened", {}, {t.m, n}, s.selected(n, t.head(t.m, 1)));
  /// How many strings have n + 1 windows.
  const term longer = s.strings(n + 1);

  /// A fraction of the things of which there are sigma^exponent, times that.
  constexpr theorem cleared(const term& part, const term& exponent) const {
    return part * t.at(t.reciprocal, {t.power(exponent)}, {t.power_is_positive(exponent)});
  }
  constexpr theorem mean_is(const term& windows) const {
    const term added = s.total(s.strings(windows), windows);
    return t.have(s.mean(windows) * s.strings(windows) == added,
                  {t.unfold(s.mean(windows)), cleared(added, windows + s.W - 1)});
  }

  const theorem mean_grows =
      t.prove(t.for_all({n}, {n >= 0}, (s.mean(n + 1) - s.mean(n)) * longer == news(longer, n)), [&] {
        const theorem by_last_window = t.up_to(
            longer, [&](const term& k) { return s.total(k, n + 1) == shortened(k, n) + news(k, n); },
            [&](const term& k) { return t.by({t.unfold(s.selected(n + 1, k))}); },
            {t.power_is_positive(n + s.W)});
        const theorem one_letter = t.power_adds(n + s.W - 1, 1);
        const theorem by_last_letter =
            t.stretched(shortened(longer, n), t.power(1), s.total(s.strings(n), n),
                        [&](const term& shorter, const term& letter) {
                          const term string = shorter * t.power(1) + letter;
                          return t.same(s.selected(n, t.hole), t.head(string, 1), shorter,
                                        {t.cut_as(string, 1, shorter)});
                        },
                        {one_letter, t.power_is_positive(1), t.power_is_positive(n + s.W - 1)});
        return t.by({by_last_window, by_last_letter, mean_is(n + 1), t.power(1) * mean_is(n), one_letter});
      });

  const theorem starts_at_0 =
      t.divided_by(s.strings(0), s.mean(0) == 0,
                   {mean_is(0), t.power_is_positive(s.W - 1),
                    t.up_to(
                        s.strings(0), [&](const term& k) { return s.total(k, 0) == 0; },
                        [&](const term& k) { return t.by({t.unfold(s.selected(0, k))}); },
                        {t.power_is_positive(s.W - 1)})});

  /// Before that, a window adds from 0 to 1. bounds(added, of) states one of those two bounds.
  constexpr theorem at_first(fact (*bounds)(const term& added, const term& of)) const {
    return t.up_to(
        s.earlier, [&](const term& k) { return bounds(s.mean(k), k); },
        [&](const term& k) {
          t.note(t.power_is_positive(k + s.W));
          const theorem each = t.up_to(
              s.strings(k + 1), [&](const term& strings) { return bounds(news(strings, k), strings); },
              [&](const term&) { return t.by_cases(); });
          return t.by({t.divided_by(s.strings(k + 1), bounds(s.mean(k + 1) - s.mean(k), 1),
                                    {each, t.at(mean_grows, {k})})});
        },
        {starts_at_0});
  }

  const theorem share_is =
      t.have(s.share * t.power(s.context_length) == s.count(t.power(s.context_length)),
             {t.unfold(s.share), cleared(s.count(t.power(s.context_length)), s.context_length)});
  const theorem then_steady =
      t.prove(t.for_all({n}, {n >= 0}, s.mean(n + s.earlier) == s.mean(s.earlier) + n * s.share), [&] {
        const auto claim = [&](const term& k) {
          return s.mean(s.earlier + k) == s.mean(s.earlier) + k * s.share;
        };
        return t.by({t.up_to(n, claim, [&](const term& k) {
          const term windows = s.earlier + k;
          const term contexts = t.power(s.context_length);
          const theorem joined = t.power_adds(k, s.context_length);
          const theorem counted =
              t.repeated(news(s.strings(windows + 1), windows), t.power(k), s.count(contexts),
                         [&](const term& before, const term& last) {
                           const term string = before * contexts + last;
                           return t.by({t.at(context_tells, {windows, string}),
                                        t.same(s.charged(t.hole), t.tail(string, s.context_length), last,
                                               {t.cut_as(string, s.context_length, before)})});
                         },
                         {joined, t.power_is_positive(k), t.power_is_positive(s.context_length)});
          return t.by({t.divided_by(s.strings(windows + 1), s.mean(windows + 1) == s.mean(windows) + s.share,
                                    {t.at(mean_grows, {windows}), counted, joined,
                                     t.power_is_positive(windows + s.W), t.power(k) * share_is})});
        })});
      });

  const theorem first_at_least_0 = at_first([](const term& added, const term&) { return added >= 0; });
  const theorem first_at_most_1 = at_first([](const term& added, const term& of) { return added <= of; });
  const theorem at_least =
      t.prove(s.at_least(s.share), [&] { return t.by({t.at(then_steady, {n}), first_at_least_0}); });
  const theorem at_most =
      t.prove(s.at_most(s.share), [&] { return t.by({t.at(then_steady, {n}), first_at_most_1}); });
};

/// A forward scheme that selects a position again does so with the very next window.
constexpr theorem repeats_at_once(const selections& s, const theorem& is_forward) {
  words& t = s.t;
  const term found = s.repeat(t.n, t.c);
  return t.prove(t.for_all({t.n, t.c}, {t.n >= 0, found < t.n}, found < 1), [&] {
    const auto moves_on = [&](const term& back) {
      const auto window = [&](const term& more) {
        return t.same(s.f(t.hole), t.piece(t.head(t.c, back), more, s.W), t.piece(t.c, back + more, s.W),
                      {t.piece_of_head(t.c, back, more, s.W)});
      };
      return t.have(s.position(t.c, back) >= s.position(t.c, back + 1),
                    {t.at(is_forward, {t.head(t.c, back)}), window(0), window(1)});
    };
    const theorem never_back = t.up_to(
        found, [&](const term& k) { return s.position(t.c, 1) >= s.position(t.c, k + 1); },
        [&](const term& k) { return t.by({moves_on(k + 1)}); }, {t.first_is_within(found)});
    return t.by({t.first_is_at_most(found, 0, {t.first_meets(found), never_back, t.at(is_forward, {t.c})})});
  });
}

}  // namespace uhs::proofs
