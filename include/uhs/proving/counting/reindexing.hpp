#pragma once

#include <uhs/proving/counting/sums.hpp>

namespace uhs::logic {

/// Compares sums that run over their numbers in different ways.
struct reindexing : sums {
  /// longer = times shorter, where the longer sum has each summand of the shorter `times` times in a row.
  /// link(q, r) owes that its summand at q times + r is the shorter's at q.
  template <class Link>
  constexpr theorem stretched(const term& longer, const term& times, const term& shorter, Link&& link,
                              knowns facts = {}) {
    return in_blocks(
        longer, limit_of(shorter), times,
        [&](const term& blocks) { return times * with_limit(shorter, blocks); },
        [&](const term& block, const term& r) { return r * summand_of(shorter, block); },
        [&](const term& block, const term&) { return summand_of(shorter, block); }, link, facts);
  }

  /// longer = times shorter, where the longer sum goes through the shorter `times` times.
  /// link(q, r) owes that its summand at q limit + r is the shorter's at r, for the shorter's limit.
  template <class Link>
  constexpr theorem repeated(const term& longer, const term& times, const term& shorter, Link&& link,
                             knowns facts = {}) {
    return in_blocks(
        longer, times, limit_of(shorter), [&](const term& blocks) { return blocks * shorter; },
        [&](const term&, const term& r) { return with_limit(shorter, r); },
        [&](const term&, const term& r) { return summand_of(shorter, r); }, link, facts);
  }

  /// lesser <= greater, by an injection. For each n of the lesser sum with a positive summand, why(n) puts
  /// facts in force, and gives an image. They must show that the image is a number of the greater sum, with
  /// no less a summand, and that back(image) = n. natural(b) owes that the greater's summand at b is not
  /// negative.
  template <class Why, class Back, class Natural>
  constexpr theorem injects(const term& lesser, const term& greater, Why&& why, Back&& back,
                            Natural&& natural, knowns facts = {}) {
    return prove(
        lesser <= greater,
        [&] {
          const term last = limit_of(greater);
          note(have(last >= 0, facts));
          note(have(limit_of(lesser) >= 0, facts));
          const auto weight = [&](const term& image) { return summand_of(greater, image); };
          // taken(b, t) weighs the images below b that go back to below t.
          // From t to t + 1 it gains the lesser's summand.
          const function taken = sum("taken", {}, {b_, t_}, weight(b_) * when(back(b_) < t_));
          const theorem from_0 =
              prove(for_all({b_}, {b_ >= 0, b_ < last}, weight(b_) >= 0), [&] { return natural(b_); });
          const theorem grows = induct(
              for_all({b_, t_}, {b_ >= 0, b_ <= last}, taken(b_, t_ + 1) >= taken(b_, t_)),
              [&] { return by({unfold(taken(0, t_ + 1)), unfold(taken(0, t_))}); },
              [&](const theorem& before) {
                return by({at(before, {t_}), unfold(taken(b_ + 1, t_ + 1)), unfold(taken(b_ + 1, t_)),
                           at(from_0, {b_}) * step_up(t_ - 1 - back(b_))});
              });
          const theorem gains = induct(
              for_all({b_, t_, image_}, {b_ >= 0, b_ <= last, image_ >= 0, image_ < b_, back(image_) == t_},
                      taken(b_, t_ + 1) >= taken(b_, t_) + weight(image_)),
              [&] { return by(); },
              [&](const theorem& before) {
                const premises next = all_of({unfold(taken(b_ + 1, t_ + 1)), unfold(taken(b_ + 1, t_))});
                return cases(
                    image_ < b_,
                    [&] {
                      return by(
                          {at(before, {t_, image_}), next, at(from_0, {b_}) * step_up(t_ - 1 - back(b_))});
                    },
                    [&] {
                      const theorem returns = same(put(back(b_), b_, hole), b_, image_);
                      return by({at(grows, {b_, t_}), next, same(put(weight(b_), b_, hole), b_, image_),
                                 have_by_cases(when(back(b_) <= t_) == 1, {returns}),
                                 have_by_cases(when(back(b_) < t_) == 0, {returns})});
                    });
              });
          const auto bounded = [&](const term& t, const term& times_all) {
            const auto claim = [&](const term& images) {
              return (2 * times_all - 1) * (times_all * with_limit(greater, images) - taken(images, t)) >= 0;
            };
            return up_to(last, claim, [&](const term& image) {
              const term counts = when(back(image) < t);
              return by({at(from_0, {image}) * have_by_cases(times_all * (1 - 2 * counts) + counts >= 0)});
            });
          };
          const auto claim = [&](const term& t) { return with_limit(lesser, t) <= taken(last, t); };
          const theorem within =
              up_to(limit_of(lesser), claim,
                    [&](const term& t) {
                      return cases(
                          summand_of(lesser, t) > 0,
                          [&] {
                            const term image = why(t);
                            return by({at(gains, {last, t, image}, knowns(facts.where)),
                                       have(weight(image) >= summand_of(lesser, t), knowns(facts.where))});
                          },
                          [&] { return by({at(grows, {last, t})}); });
                    },
                    {bounded(0, 0)});
          return forget(by({within, bounded(limit_of(lesser), 1)}), taken);
        },
        facts.where);
  }

 private:
  /// [t + 1 >= 0] >= [t >= 0].
  constexpr theorem step_up(const term& t) {
    return at(lemma("grows", at_least_0,
                    [&] { return have_by_cases(for_all({a}, {}, at_least_0(a + 1) >= at_least_0(a))); }),
              {t});
  }

  const term b_ = whole("images");
  const term t_ = whole("taken to");
  const term image_ = whole("image");
};

}  // namespace uhs::logic
