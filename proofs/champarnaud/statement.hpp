#pragma once

#include "../lemmas/strings.hpp"

/// For w >= 2 Champarnaud's set leaves at least sigma^floor(w/2) - w + 1 words, so its path is exponential.
/// The paper asks whether it is polynomial. This answer has not been peer-reviewed.
///
/// The string has the Lyndon words of at most w/2 letters, greatest first. Call them its factors. With zeros
/// after it each is a word of floor(w/2) letters, and the definitions go through all those words downwards.
namespace uhs::proofs {

struct lyndon_string : words {
  const term w = whole("w");
  const definition length = define("length", "Words have w letters.", {w >= 2});
  const term half = quot(w, 2);
  const term candidates = power(half);

  const function zeros = first(
      "zeros", "The least number below n such that word c has only zeros after one more letter, or else n.",
      n, c, tail(c, half - 1 - n) == 0);
  const function kept =
      abbreviate("kept", "How many letters word c has before the zeros at its end, and at least 1.", {c},
                 zeros(half - 1, c) + 1);
  const function trimmed = abbreviate("trimmed", "Those letters.", {c}, head(c, half - kept(c)));
  const function flaw = first("flaw",
                              "The least number below n such that their suffix of one more letter is no "
                              "greater than their prefix, or else n.",
                              n, c, tail(trimmed(c), n + 1) <= head(trimmed(c), kept(c) - 1 - n));
  constexpr term first_flaw(const term& word) const { return flaw(kept(word) - 1, word); }
  const function size = abbreviate("size", "Their number if they are a Lyndon word, and otherwise 0.", {c},
                                   when(first_flaw(c) >= kept(c) - 1) * kept(c));

  /// The word from which a factor comes. Most factors are empty.
  constexpr term padded(const term& which) const { return candidates - 1 - which; }
  const function start =
      sum("start", "Where factor n starts, counting the empty ones.", {n}, size(padded(n)));
  const function factor = first("factor", "The first factor below n that ends after letter i, or else n.", n,
                                i, i < start(n + 1));
  constexpr term factor_at(const term& place) const { return factor(candidates, place); }
  const text string{*this, abbreviate("x", "Letter n of the string.", {n},
                                      piece(padded(factor_at(n)), half - 1 - n + start(factor_at(n)), 1))};
  const term letters = start(candidates);

  const function member = declare("member", domain::whole);
  const function root = declare("root", domain::whole);
  constexpr term root_of(const term& word) const { return tail(word, root(word)); }
  const definition set =
      any("champarnaud-set",
          "member(c) is 1 for the words of a set, each of which ends with as many copies as fit of a Lyndon "
          "word of root(c) letters. Champarnaud's is one.",
          {{"from 0", for_all({c}, {}, member(c) >= 0)},
           {"has a root", for_all({c}, {member(c) > 0}, root(c) > 0)},
           {"root fits", for_all({c}, {member(c) > 0}, root(c) <= w)},
           {"copies", for_all({c, k}, {member(c) > 0, k >= 0, (k + 1) * root(c) <= w},
                              piece(c, k * root(c), root(c)) == root_of(c))},
           {"no lesser suffix", for_all({c, j}, {member(c) > 0, j > 0, j <= root(c)},
                                        root_of(c) <= tail(root_of(c), j) * power(root(c) - j))}});

  const statement from_0 = for_all({n}, {}, string.x(n) >= 0);
  const statement below_sigma = for_all({n}, {}, string.x(n) < sigma);
  const statement avoids_the_set = for_all({n}, {n >= 0, n + w <= letters}, member(string.code(w, n)) == 0);
  const fact is_long = letters >= power(half);
  const statement is_exponential =
      for_all({n}, {n >= 0, n < power(half) - w + 1}, member(string.code(w, n)) == 0);
};

}  // namespace uhs::proofs
