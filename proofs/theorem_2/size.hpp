#pragma once

#include "statement.hpp"

/// The size of the forbidden word set, without the paper's eigenvalues. Take a word with no 0^d before offset
/// j, and write 1 0^d over it from offset j - 1. Its first 0^d is then at j. So of the words with none before
/// j, at least one in sigma^(d + 1) has one there.
namespace uhs::proofs {

struct theorem_2_size : forbidden_count {
  const term marker = power(d);
  /// How many words the marker's d + 1 letters can spell.
  const term spellings = power(d + 1);
  const theorem all_positive = power_is_positive(w);

  /// Where the word c has its marker: q is what stands before, and p is the word without what stands after.
  const theorem marker_breaks_runs =
      prove(for_all({p, q, k}, {p == q * spellings + marker, k > 0, k <= d}, piece(p, k, d) > 0), [&] {
        const term front = power(d - k) * (q * sigma + 1);
        const premises powers = all_of({unfold(spellings), power_adds(k, d - k)});
        const theorem kept = have(head(p, k) == front, {cut_as(p, k, front, {powers, power_is_positive(k)})});
        const term multiple = head(head(p, k), d) * power(k - 1) - q;
        return by_contradiction(owed(), [&] {
          const theorem exact =
              divided_by(power(d - k), sigma * multiple == 1,
                         {cut(head(p, k), d), kept, powers, unfold(power(k)), power_is_positive(d - k)});
          return cases(
              multiple > 0, [&] { return by({exact, have(multiple >= 1) * alphabet_is_positive()}); },
              [&] { return by({exact, have(multiple <= 0) * alphabet_is_positive()}); });
        });
      });

  /// If the word `marked` is c with the marker written in, its first run is at j.
  const term marked = whole("marked");
  const theorem run_is_at_marker = prove(
      for_all({j, c, marked},
              {j >= 1, j <= last, first_run(c) >= j,
               head(marked, last - j) == head(c, w - j + 1) * spellings + marker},
              first_run(marked) == j),
      [&] {
        const term offset = first_run(marked);
        const term ends_marked = head(marked, last - j);
        const term before = head(c, w - j + 1);
        const theorem next = unfold(spellings);
        note(first_is_within(offset));
        note(first_is_at_most(
            offset, j, {cut_as(ends_marked, d, before * sigma + 1, {next, power_is_positive(d)}), next}));
        return by({by_contradiction(offset >= j, [&] {
          const term gap = j - offset;
          note(first_meets(offset));
          note(piece_of_head(marked, last - j, gap, d));
          return cases(
              gap <= d, [&] { return by({at(marker_breaks_runs, {ends_marked, before, gap})}); },
              [&] {
                const premises untouched =
                    cut_as(ends_marked, d + 1, before,
                           {next, power_is_positive(d), have(sigma > 1) * power_is_positive(d)});
                return by({first_is_at_most(
                    first_run(c), offset,
                    {piece_of_head(ends_marked, d + 1, gap - d - 1, d),
                     piece_of_head(c, w - j + 1, gap - d - 1, d),
                     same(piece(hole, gap - d - 1, d), head(ends_marked, d + 1), before, {untouched})})});
              });
        })});
      });

  constexpr term starts_at(const term& offset, const term& word) const {
    return when(first_run(word) >= offset) - when(first_run(word) > offset);
  }
  const function starting = sum("starting", {}, {n, j}, starts_at(j, n));
  /// Runs over a word with d + 1 more letters, which keep what the marker hides.
  const function with_hidden = sum("with_hidden", {}, {n, j}, starts_at(j, head(n, d + 1)));

  const theorem some_start =
      prove(for_all({j}, {j >= 1, j <= last}, lacking(all, j) <= spellings * starting(all, j)), [&] {
        const term shift = power(last - j);
        const theorem shift_positive = power_is_positive(last - j);
        const theorem spellings_positive = power_is_positive(d + 1);
        const theorem each_once = injects(
            lacking(all, j), with_hidden(all * spellings, j),
            [&](const term& word) {
              const term before = head(word, w - j + 1);
              const term hidden = piece(word, last - j, d + 1);
              const term front = before * spellings + marker;
              const term written = front * shift + tail(word, last - j);
              const term image = written * spellings + hidden;
              const premises after = cut(word, last - j);
              const premises within = cut(head(word, last - j), d + 1);
              const premises parts = cut_as(image, d + 1, written, {within});
              const theorem fits =
                  have(marker + 1 <= spellings, {unfold(spellings), have(sigma > 1) * power_is_positive(d)});
              const premises leading = head_is_word(word, w - j + 1, w);
              const theorem front_low =
                  have(front >= 0, {have(before >= 0, {leading}) * spellings_positive, power_is_positive(d)});
              const theorem front_high =
                  have(front + 1 <= power(j + d),
                       {have(before + 1 <= power(j - 1), {leading}) * spellings_positive, fits,
                        power_adds(j - 1, d + 1)});
              note(have(
                  image >= 0,
                  {have(written >= 0, {front_low * shift_positive, after}) * spellings_positive, within}));
              note(have(image < all * spellings,
                        {have(written + 1 <= all,
                              {front_high * shift_positive, after, power_adds(j + d, last - j)}) *
                             spellings_positive,
                         within}));
              const theorem found =
                  at(run_is_at_marker, {j, word, written},
                     {have_by_cases(first_run(word) >= j, {have(when(first_run(word) >= j) > 0)}),
                      cut_as(written, last - j, front, {after})});
              note(have_by_cases(starts_at(j, head(image, d + 1)) >= when(first_run(word) >= j),
                                 {found, same(first_run(hole), head(image, d + 1), written, {parts})}));
              note(have(head(image, d + 1) + (tail(image, d + 1) - marker) * shift == word,
                        {parts, unfold(hidden), unfold(tail(word, last - j)),
                         head_of_head(word, last - j, d + 1)}));
              return image;
            },
            [&](const term& image) { return head(image, d + 1) + (tail(image, d + 1) - marker) * shift; },
            [&](const term&) { return by_cases(); }, {all_positive, all_positive * spellings_positive});
        return by({each_once, stretched(with_hidden(all * spellings, j), spellings, starting(all, j),
                                        [&](const term& word, const term& hidden) {
                                          const term image = word * spellings + hidden;
                                          return same(starts_at(j, hole), head(image, d + 1), word,
                                                      {cut_as(image, d + 1, word)});
                                        },
                                        {all_positive, spellings_positive})});
      });

  /// So each offset leaves at most the share 1 - rate of the words, and that is at most exp(-rate).
  const term rate = ln(w) * inverse(w);
  const theorem w_inverse = at(reciprocal, {w});
  const theorem inverse_positive = divided_by(w, inverse(w) > 0, {w_inverse});
  const theorem rate_positive =
      divided_by(power(d + 2), ln(w) > 0, {power_is_positive(d + 2)}) * inverse_positive;
  const theorem rate_is_small = have(spellings * rate <= 1, {paper_d["fits"] * inverse_positive, w_inverse});
  const theorem exp_from_0 = prove(for_all({a}, {}, exp(a) >= 0),
                                   [&] { return by({at(exp_of_sum, {a / 2, a / 2}), square(exp(a / 2))}); });

  const theorem room_at_first = [&] {
    const theorem doubles = up_to(
        d, [&](const term& exponent) { return power(exponent) > exponent; },
        [&](const term& exponent) { return by({have(sigma >= 2) * power_is_positive(exponent)}); });
    const theorem wide =
        have(spellings >= 2 * d, {doubles, unfold(spellings), have(sigma >= 2) * power_is_positive(d)});
    return have(2 * exp(-d * rate) >= 1, {at(exp_above, {-d * rate}), wide * rate_positive, rate_is_small});
  }();
  const theorem survival = up_to(
      last,
      [&](const term& offset) { return lacking(all, offset + 1) <= 2 * all * exp(-(offset + d) * rate); },
      [&](const term& offset) {
        const term before = lacking(all, offset + 1);
        const theorem taken_out = up_to(
            all,
            [&](const term& count) {
              return lacking(count, offset + 2) == lacking(count, offset + 1) - starting(count, offset + 1);
            },
            [&](const term&) { return by(); }, {all_positive});
        const theorem shrinks = have(lacking(all, offset + 2) <= before * exp(-rate),
                                     {taken_out, at(some_start, {offset + 1}) * rate_positive,
                                      rate_is_small * count_from_0(starting(all, offset + 1), {all_positive}),
                                      count_from_0(before, {all_positive}) * at(exp_above, {-rate})});
        return by({shrinks, have(before <= 2 * all * exp(-(offset + d) * rate)) * at(exp_from_0, {-rate}),
                   at(exp_of_sum, {-(offset + d) * rate, -rate})});
      },
      {count_to_limit(lacking(all, 1), {all_positive}), room_at_first * all_positive});

  const theorem exp_of_0 = divided_by(exp(0), exp(0) == 1, {at(exp_above, {0}), at(exp_of_sum, {0, 0})});
  const theorem decay =
      linear(w * exp(-w * rate) == 1, {same(w * exp(hole), -w * rate, -ln(w), {ln(w) * w_inverse}), exp_of_0,
                                       at(exp_of_sum, {ln(w), -ln(w)}), exp(-ln(w)) * at(exp_of_ln, {w})});

  const result second_clause = record(
      {"words-without-zeros", "Lemma 7", "At the paper's d, at most the share 2/w of all words lack 0^d."},
      {alphabet, zeros, paper_d}, {linear(few_without_zeros, {have(w > 0) * survival, all * decay})});

  /// The words that start with 0^d are the first sigma^(w - d).
  constexpr fact by_clause(const term& count) const {
    return size(count) <=
           lacking(count, last + 1) + count - when(count >= power(last)) * (count - power(last));
  }
  const theorem first_clause = up_to(
      all, [&](const term& count) { return by_clause(count); },
      [&](const term& word) {
        const term offset = first_run(word);
        note(first_is_within(offset));
        const premises so_far = all_of({have(by_clause(word)), unfold(member(word))});
        return cases(
            offset > 0, [&] { return by_cases({so_far}); },
            [&] {
              const theorem no_head = have(head(word, last) == 0,
                                           {first_meets(offset), same(letters_at(word, hole), offset, 0),
                                            cut_as(head(word, last), d, 0, {head_is_word(word, last, w)})});
              return by_cases({so_far, have(word < power(last), {cut(word, last), no_head})});
            });
      },
      {all_positive, power_is_positive(last)});

  const result relative_size =
      record({"forbidden-size-bound", "Theorem 2",
              "The forbidden word set has a share of at most (sigma^2 ln w + 2)/w."},
             {alphabet, zeros, paper_d}, {prove(bound, [&] {
               const theorem counted =
                   have_by_cases(size(all) <= lacking(all, last + 1) + power(last), {first_clause});
               return by({have(w > 0) * counted, linear(few_without_zeros, {second_clause}),
                          paper_d["greatest"] * power_is_positive(last), power_adds(d, last),
                          unfold(power(d + 2)), unfold(spellings)});
             })});
};

}  // namespace uhs::proofs
