#pragma once

#include "../theorem_1/statement.hpp"

/// Theorem 2. The forbidden word set leaves a path of exactly w - d words, and its relative size is the
/// density of a forward scheme. That is for every w, alphabet and d. At the paper's d, that size is at most
/// (sigma^2 ln w + 2)/w.
namespace uhs::proofs {

struct forbidden_set : words {
  const term w = whole("w");
  const term d = whole("d");
  const definition zeros = define("zeros", "The forbidden word 0^d fits in a word.", {d >= 1, d <= w});

  const term all = power(w);
  /// The last offset at which 0^d can start.
  const term last = w - d;
  constexpr term letters_at(const term& word, const term& offset) const {
    return piece(word, last - offset, d);
  }

  const function run = first("run", "The least offset below n at which 0^d starts in word c, or else n.", n,
                             c, letters_at(c, n) == 0);
  constexpr term first_run(const term& word) const { return run(last + 1, word); }
  const function member =
      abbreviate("member", "Definition 2: 1 if word c starts with 0^d, or does not hold it.", {c},
                 when(first_run(c) <= 0) + when(first_run(c) > last));
  const function size = sum("size", "How many of the first n words are members.", {n}, member(n));
};

struct past_forbidden_set : forbidden_set {
  const any_text string{*this};
  const definition path = string.avoiding(member, w);

  const fact bound = string.N <= w - d;
};

struct forbidden_witness : forbidden_set {
  const text string{*this,
                    abbreviate("x", "The string has w - d ones, and then zeros.", {n}, when(n < w - d))};

  const statement avoids_the_set = for_all({n}, {n >= 0, n < w - d}, member(string.code(w, n)) == 0);
};

struct forbidden_count : forbidden_set {
  const definition paper_d =
      define("paper-d", "d is floor(log_sigma(w / ln w)) - 1.",
             {{"fits", power(d + 1) * ln(w) <= w}, {"greatest", power(d + 2) * ln(w) > w}});
  const function lacking = sum("lacking", "How many of the first n words have no 0^d at an offset below j.",
                               {n, j}, when(first_run(n) >= j));

  const fact few_without_zeros = w * lacking(all, last + 1) <= 2 * all;
  const fact bound = w * size(all) <= (sigma * sigma * ln(w) + 2) * all;
};

struct forbidden_choices : forbidden_set {
  const function f = abbreviate("f", "Window c selects its leftmost 0^d, or else position 0.", {c},
                                when(first_run(c) <= last) * first_run(c));
  const selections scheme{*this, f, w, 1};
  const term relative_size = size(all) * inverse(all);

  const statement from_0 = for_all({c}, {}, f(c) >= 0);
  const statement below_w = for_all({c}, {}, f(c) < w);
  const statement at_least = scheme.at_least(relative_size);
  const statement at_most = scheme.at_most(relative_size);
};

}  // namespace uhs::proofs
