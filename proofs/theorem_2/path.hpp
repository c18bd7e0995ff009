#pragma once

#include "statement.hpp"

namespace uhs::proofs {

struct theorem_2_at_most : past_forbidden_set {
  const text_laws laws{string};

  /// Word 0 holds 0^d, and the word that starts there is in the set.
  const result path_length = record(
      {"forbidden-path-bound", "Theorem 2", "The forbidden word set leaves at most w - d words."},
      {alphabet, zeros, string.letters, path}, {by_contradiction(bound, [&] {
        const term word = laws.code(w, 0);
        const term offset = first_run(word);
        const term there = laws.code(w, offset);
        note(first_is_within(offset));
        note(have_by_cases(offset <= last, {at(path["avoids"], {0}), unfold(member(word))}));
        const theorem starts = first_is_at_most(
            first_run(there), 0,
            {first_meets(offset), laws.piece_is(w, 0, last - offset, d), laws.piece_is(w, offset, last, d)});
        return by_cases({starts, at(path["avoids"], {offset}), unfold(member(there))});
      })});
};

struct theorem_2_attained : forbidden_witness {
  const function x = string.x;
  const text_laws laws{string, prove(for_all({n}, {}, x(n) >= 0), [&] { return by_cases({unfold(x(n))}); }),
                       prove(for_all({n}, {}, x(n) < sigma), [&] { return by_cases({unfold(x(n))}); })};

  const theorem has_zeros = up_to(
      d, [&](const term& place) { return laws.code(place, last) == 0; },
      [&](const term& place) { return by_cases({unfold(x(last + place))}); });

  const result path_length =
      record({"forbidden-path-attained", "Theorem 2", "A path of w - d words avoids the forbidden word set."},
             {alphabet, zeros}, {prove(avoids_the_set, [&] {
               const term word = laws.code(w, n);
               const term offset = first_run(word);
               note(first_is_at_most(offset, last - n, {has_zeros, laws.piece_is(w, n, n, d)}));
               note(first_is_within(offset));
               const theorem starts_with_1 = have_by_cases(
                   laws.code(1, n) == 1, {unfold(laws.code(1, n)), unfold(laws.code(0, n)), unfold(x(n))});
               note(by_contradiction(offset > 0, [&] {
                 return by({first_meets(offset), same(letters_at(word, hole), offset, 0),
                            laws.piece_is(w, n, last, d), laws.joins(1, d - 1, n), starts_with_1,
                            power_is_positive(d - 1), laws.is_word(d - 1, n + 1)});
               }));
               return by_cases({unfold(member(word))});
             })});
};

}  // namespace uhs::proofs
