#pragma once

#include "factors.hpp"

/// A member is u l^k, for a Lyndon word l that is longer than u. So l^k is longer than any factor: it starts
/// in a factor f and ends in a later one, g. A suffix of f is then a prefix of l, and a suffix of l is a
/// prefix of g, so f <= l <= g. But g < f.
namespace uhs::proofs {

struct champarnaud_avoided : lyndon_factors {
  /// Some letters of the string, with zeros after them up to w. That orders them as a dictionary does, but
  /// for ties.
  constexpr term rank(const term& place, const term& count) const {
    return laws.code(count, place) * power(w - count);
  }
  constexpr term factor_rank(const term& which) const { return padded(which) * power(w - half); }
  constexpr term size_of(const term& which) const { return size(padded(which)); }

  const theorem prefix_is_no_greater =
      prove(for_all({n, i, j}, {i >= 0, i <= j, j <= w}, rank(n, i) <= rank(n, j)), [&] {
        return by(
            {laws.joins(i, j - i, n), power_adds(j - i, w - j),
             have(laws.code(j - i, n + i) >= 0, {laws.is_word(j - i, n + i)}) * power_is_positive(w - j)});
      });

  /// With q a factor that is not empty, puts in force that it is a Lyndon word, and what it reads.
  constexpr void note_factor() {
    const term word = padded(q);
    note(twice_half);
    note(keeps_some(word));
    note(have_by_cases(size(word) == kept(word), {unfold(size(word))}));
    note(have_by_cases(first_flaw(word) >= kept(word) - 1, {unfold(size(word))}));
    note(have(laws.code(kept(word), start(q)) == trimmed(word),
              {at(reads, {q}), unfold(trimmed(word)),
               same(laws.code(hole, start(q)) - head(word, half - hole), size(word), kept(word))}));
  }
  const theorem has_its_rank = prove(
      for_all({q}, {q >= 0, q < candidates, size_of(q) > 0}, rank(start(q), size_of(q)) == factor_rank(q)),
      [&] {
        const term word = padded(q);
        note_factor();
        return by({same(rank(start(q), hole), size(word), kept(word)),
                   power(w - half) * at(is_padded, {word}), power_adds(half - kept(word), w - half)});
      });
  const theorem suffix_is_no_less = prove(
      for_all({q, j}, {q >= 0, q < candidates, j > 0, j <= size_of(q)},
              factor_rank(q) <= rank(start(q) + size_of(q) - j, j)),
      [&] {
        const term word = padded(q);
        const term whole_size = kept(word);
        return cases(
            j >= size(word),
            [&] {
              return by(
                  {at(has_its_rank, {q}), same(rank(start(q) + size(word) - hole, hole), j, size(word))});
            },
            [&] {
              note_factor();
              const term suffix = laws.code(j, start(q) + size(word) - j);
              const theorem greater =
                  by_contradiction(tail(trimmed(word), j) > head(trimmed(word), whole_size - j),
                                   [&] { return by({first_is_at_most(first_flaw(word), j - 1)}); });
              const theorem read = have(tail(trimmed(word), j) == suffix,
                                        {laws.parts(whole_size, start(q), j),
                                         same(tail(hole, j), trimmed(word), laws.code(whole_size, start(q))),
                                         same(laws.code(j, start(q) + hole - j), size(word), whole_size)});
              const theorem spread =
                  have(suffix * power(whole_size - j) >= trimmed(word),
                       {have(suffix >= head(trimmed(word), whole_size - j) + 1, {greater, read}) *
                            power_is_positive(whole_size - j),
                        cut(trimmed(word), whole_size - j)});
              return by({spread * power_is_positive(w - whole_size), power(w - half) * at(is_padded, {word}),
                         trimmed(word) * power_adds(half - whole_size, w - half),
                         suffix * power_adds(whole_size - j, w - whole_size)});
            });
      });

  /// Word n of the string, if it is a member: where its copies of l start and end, and the rank of l.
  const term word = laws.code(w, n);
  const term r = root(word);
  const term end = n + w;
  const term copies = quot(w, r);
  const term begin = end - copies * r;
  const term root_rank = root_of(word) * power(w - r);

  /// Gives where the copy that holds a letter starts, and puts in force that it does, and that it is l.
  constexpr term copy_holding(const term& place) {
    const term after = quot(end - 1 - place, r);
    note(at(set["has a root"], {word}));
    note(at(set["root fits"], {word}));
    const theorem natural = quotient_at_least(end - 1 - place, r, 0);
    const theorem within =
        have(after + 1 <= copies, {quotient_below(end - 1 - place, r, copies)}) * have(r > 0);
    const term from = end - (after + 1) * r;
    const premises bounds = all_of({within, natural * have(r > 0), have(copies * r <= w, {divide(w, r)})});
    note(have(begin <= from, {within}));
    note(have(from + r <= end, {bounds}));
    note(have(from <= place, {divide(end - 1 - place, r)}));
    note(have(place < from + r, {divide(end - 1 - place, r)}));
    note(have(laws.code(r, from) == root_of(word), {at(set["copies"], {word, after}, {natural, bounds}),
                                                    laws.piece_is(w, n, after * r, r, {bounds})}));
    return from;
  }

  /// A factor that starts no later than l^k, and ends within it, is at most l.
  const theorem first_is_no_greater = prove(
      for_all({n, q},
              {member(word) > 0, q >= 0, q < candidates, start(q) <= begin, begin < start(q + 1),
               start(q + 1) <= end},
              factor_rank(q) <= root_rank),
      [&] {
        const term from = copy_holding(start(q + 1) - 1);
        const term shared = start(q + 1) - from;
        const theorem next = unfold(start(q + 1));
        return by({at(suffix_is_no_less, {q, shared}, {next}), at(prefix_is_no_greater, {from, shared, r}),
                   same(rank(hole, shared), start(q) + size_of(q) - shared, from, {next})});
      });

  /// A factor that starts within l^k, and ends no sooner, is at least l.
  const theorem last_is_no_less = prove(
      for_all(
          {n, q},
          {member(word) > 0, q >= 0, q < candidates, begin <= start(q), start(q) < end, end <= start(q + 1)},
          root_rank <= factor_rank(q)),
      [&] {
        const term from = copy_holding(start(q));
        const term shared = from + r - start(q);
        const premises sized = all_of({unfold(start(q + 1)), at(size_fits, {padded(q)}), twice_half});
        const theorem suffix =
            have(tail(root_of(word), shared) == laws.code(shared, start(q)),
                 {laws.parts(r, from, shared), same(tail(hole, shared), root_of(word), laws.code(r, from))});
        return linear(owed(), {at(set["no lesser suffix"], {word, shared}) * power_is_positive(w - r),
                               power(r - shared) * power(w - r) * suffix,
                               laws.code(shared, start(q)) * power_adds(r - shared, w - r),
                               at(prefix_is_no_greater, {start(q), shared, size_of(q)}, {sized}),
                               at(has_its_rank, {q}, {sized})});
      });

  const theorem is_avoided = prove(avoids_the_set, [&] {
    return by({at(set["from 0"], {word}), by_contradiction(member(word) <= 0, [&] {
                 const theorem positive = at(set["has a root"], {word});
                 const premises parts = divide(w, r, {positive});
                 const theorem some = quotient_at_least(w, r, 1, {positive, at(set["root fits"], {word})});
                 note(have(2 * copies * r > w, {parts, some * positive}));
                 note(have(copies * r <= w, {parts}));
                 const term one = factor_at(begin);
                 const term other = factor_at(end - 1);
                 note(is_in_factor(begin));
                 note(is_in_factor(end - 1));
                 note(have(start(one + 1) < end,
                           {unfold(start(one + 1)), at(size_fits, {padded(one)}), twice_half}));
                 const theorem later = note(by_contradiction(
                     other > one, [&] { return by({at(starts_grow, {one - other, other + 1})}); }));
                 return absurd(
                     {at(first_is_no_greater, {n, one}),
                      at(last_is_no_less, {n, other}, {at(starts_grow, {other - one - 1, one + 1})}),
                      later * power_is_positive(w - half, {twice_half})});
               })});
  });

  const result avoided = record({"lyndon-factors-avoid", "Addition",
                                 "The Lyndon words of at most w/2 letters, greatest first, make a string "
                                 "that avoids Champarnaud's set."},
                                {alphabet, length, set}, {is_from_0, is_below_sigma, is_avoided});
};

}  // namespace uhs::proofs
