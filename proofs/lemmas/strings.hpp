#pragma once

#include <uhs/proving/counting/necklaces.hpp>

/// A path is the first N words of a string, which goes on for ever both ways. Word n starts at letter n.
namespace uhs::proofs {
using namespace logic;

/// Reads the string whose letter n is x(n).
struct text {
  words& t;
  const function x;
  const function code = t.spell("code", "The j letters from letter n on, as a word.", t.j, t.n, x(t.n + t.j));
};

/// A string of any letters.
struct any_text {
  words& t;
  const function x = t.declare("x", domain::whole);
  const definition letters = t.any("letters", "x(n) is letter n of a string.",
                                   {{"from 0", t.for_all({t.n}, {}, x(t.n) >= 0)},
                                    {"below sigma", t.for_all({t.n}, {}, x(t.n) < t.sigma)}});
  const text read{t, x};
  const term N = t.whole("N");

  constexpr definition avoiding(const function& set, const term& length) const {
    return t.any("path", "The first N words of the string are not in the set.",
                 {{"avoids", t.for_all({t.n}, {t.n >= 0, t.n < N}, set(read.code(length, t.n)) == 0)}});
  }
};

/// What holds of the words of a string.
class text_laws {
  words& t_;
  const term n_ = t_.n;
  const term j_ = t_.j;
  const term k_ = t_.k;

 public:
  /// The two theorems say, for all n, that x(n) >= 0 and that x(n) < sigma.
  constexpr text_laws(const text& read, const theorem& from_0, const theorem& below_sigma)
      : t_(read.t), code(read.code), spelled(t_.spelled(code, [&](const term& place, const term& start) {
          return t_.by({t_.at(from_0, {start + place}), t_.at(below_sigma, {start + place})});
        })) {}
  constexpr explicit text_laws(const any_text& string)
      : text_laws(string.read, string.letters["from 0"], string.letters["below sigma"]) {}

  const function code;
  const words::spelling spelled;

  constexpr premises is_word(const term& length, const term& start, knowns facts = {}) const {
    return t_.is_word(spelled, length, start, facts);
  }

  /// code(front + back, start) is the two parts, one after the other.
  constexpr theorem joins(const term& front, const term& back, const term& start, knowns facts = {}) const {
    return t_.at(
        t_.lemma("joins", code,
                 [&] {
                   return t_.induct(
                       t_.for_all({k_, j_, n_}, {k_ >= 0, j_ >= 0},
                                  code(j_ + k_, n_) == code(j_, n_) * t_.power(k_) + code(k_, n_ + j_)),
                       [&] { return t_.by({t_.unfold(t_.power(0)), t_.unfold(code(0, n_ + j_))}); },
                       [&](const theorem& before) {
                         return t_.by({t_.at(before, {j_, n_}), t_.unfold(code(j_ + k_ + 1, n_)),
                                       t_.unfold(code(k_ + 1, n_ + j_)), t_.unfold(t_.power(k_ + 1))});
                       });
                 }),
        {back, front, start}, facts);
  }

  /// The head and the tail of code(length, start), cut `size` letters before its end.
  constexpr premises parts(const term& length, const term& start, const term& size, knowns facts = {}) const {
    const term word = code(length, start);
    const term front = code(length - size, start);
    const theorem joined = joins(length - size, size, start, facts);
    const premises found =
        t_.cut_as(word, size, front, {joined, is_word(size, start + length - size, facts)});
    return t_.all_of({linear(t_.head(word, size) == front, {found}),
                      linear(t_.tail(word, size) == code(size, start + length - size), {found, joined})});
  }

  /// A piece of a word of the string is a word of the string.
  constexpr theorem piece_is(const term& length, const term& start, const term& dropped, const term& size,
                             knowns facts = {}) const {
    return t_.at(t_.lemma("piece", code,
                          [&] {
                            const term& m = t_.m;
                            const term word = code(m, n_);
                            return t_.prove(t_.for_all({m, n_, j_, k_}, {j_ >= 0, k_ >= 0, j_ + k_ <= m},
                                                       t_.piece(word, j_, k_) == code(k_, n_ + m - j_ - k_)),
                                            [&] {
                                              return t_.by({t_.same(t_.tail(t_.hole, k_), t_.head(word, j_),
                                                                    code(m - j_, n_), {parts(m, n_, j_)}),
                                                            parts(m - j_, n_, k_)});
                                            });
                          }),
                 {length, start, dropped, size}, facts);
  }

  /// Word start + 1 follows word `start`.
  constexpr theorem follows(const necklaces& ring, const term& start) const {
    return t_.at(
        t_.lemma("follows", code,
                 [&] {
                   const term& length = ring.length;
                   return t_.prove(
                       t_.for_all({n_}, {}, ring.follows(code(length, n_), code(length, n_ + 1))),
                       [&] { return t_.by({parts(length, n_, length - 1), parts(length, n_ + 1, 1)}); });
                 }),
        {start});
  }
};

}  // namespace uhs::proofs
