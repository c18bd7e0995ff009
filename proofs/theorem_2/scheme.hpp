#pragma once

#include "../theorem_1/density.hpp"
#include "statement.hpp"

/// A window outside the set has its leftmost 0^d past its start, so the next window selects the same. A
/// member selects its first position, which the next window lacks. So a context is charged just if it starts
/// with a member.
namespace uhs::proofs {

struct theorem_2_scheme : forbidden_choices {
  constexpr theorem in_range(const statement& goal) {
    return prove(goal, [&] { return by_cases({unfold(f(c)), first_is_within(first_run(c))}); });
  }
  const theorem is_from_0 = in_range(from_0);

  const term earlier = piece(c, 1, w);
  const term later = piece(c, 0, w);
  const term offset = first_run(earlier);

  const theorem member_leaves = prove(for_all({c}, {member(c) > 0}, f(c) == 0), [&] {
    return by_cases({unfold(member(c)), unfold(f(c)), first_is_within(first_run(c))});
  });
  const theorem other_stays = prove(for_all({c}, {member(earlier) <= 0}, f(earlier) == f(later) + 1), [&] {
    const term next = first_run(later);
    const auto shared = [&](const term& in_later) {
      return all_of(
          {piece_of_piece(c, 1, w, last - in_later - 1, d), piece_of_piece(c, 0, w, last - in_later, d)});
    };
    note(have_by_cases(offset > 0, {unfold(member(earlier))}));
    note(have_by_cases(offset <= last, {unfold(member(earlier))}));
    note(first_is_within(next));
    note(first_is_at_most(next, offset - 1, {first_meets(offset), shared(offset - 1)}));
    note(first_is_at_most(offset, next + 1, {first_meets(next), shared(next)}));
    return by_cases({unfold(f(earlier)), unfold(f(later))});
  });

  const theorem is_forward = prove(scheme.is_forward, [&] {
    return cases(
        member(earlier) > 0, [&] { return by({at(member_leaves, {earlier}), at(is_from_0, {later})}); },
        [&] { return by({at(other_stays, {c})}); });
  });
  const theorem charged_is_member = prove(for_all({c}, {}, scheme.charged(c) == member(earlier)), [&] {
    const term found = scheme.repeat(1, c);
    note(first_is_within(found));
    note(is_bit(member(earlier), {unfold(member(earlier))}));
    return cases(
        member(earlier) > 0,
        [&] {
          return by_cases({unfold(scheme.charged(c)), by_contradiction(found > 0, [&] {
                             return by({first_meets(found), same(scheme.position(c, hole + 1), found, 0),
                                        at(member_leaves, {earlier}), at(is_from_0, {later})});
                           })});
        },
        [&] {
          return by_cases({unfold(scheme.charged(c)), first_is_at_most(found, 0, {at(other_stays, {c})})});
        });
  });

  const term contexts = power(w + 1);
  const theorem one_letter = power_adds(w, 1);
  const theorem counted = stretched(
      scheme.count(contexts), power(1), size(all),
      [&](const term& word, const term& letter) {
        const term context = word * power(1) + letter;
        const premises front = cut_as(context, 1, word);
        return by({at(charged_is_member, {context}), same(member(hole), piece(context, 1, w), word,
                                                          {front, cut_as(head(context, 1), w, 0, {front})})});
      },
      {one_letter, power_is_positive(1), power_is_positive(w)});

  const density_laws density{scheme, repeats_at_once(scheme, is_forward)};
  const theorem same_share = divided_by(contexts, scheme.share == relative_size,
                                        {density.share_is, power(1) * density.cleared(size(all), w), counted,
                                         relative_size * one_letter, power_is_positive(w + 1)});

  const result has_that_density =
      record({"forbidden-scheme-density", "Theorem 2",
              "Selecting the leftmost 0^d is a forward scheme, whose density is the share of the forbidden "
              "word set."},
             {alphabet, zeros},
             {is_from_0, in_range(below_w), is_forward,
              prove(at_least, [&] { return by({at(density.at_least, {n}), n * same_share}); }),
              prove(at_most, [&] { return by({at(density.at_most, {n}), n * same_share}); })});
};

}  // namespace uhs::proofs
