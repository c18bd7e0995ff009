#pragma once

#include "../lemmas/minimum.hpp"
#include "../lemmas/strings.hpp"

/// The lift of a binary set holds the words whose marks, which show where the greatest letter stands, spell a
/// word of the binary set. If that leaves at most L words, the lift leaves at most (sigma - 1) L, so it is
/// decycling too. For prime w, the lift of a minimum set is minimum. This has not been peer-reviewed.
///
/// A binary word is written in base sigma too, as the word with those letters.
namespace uhs::proofs {

struct lifted_set : words {
  const term w = whole("w");
  const definition length = define("length", "Words have w letters.", {w >= 1});
  necklaces ring{*this, w};

  const function peak =
      lowest("peak", "Where the first j letters of word c have their greatest.", j, c, -ring.letter(c, j));
  const function top = abbreviate("top", "The greatest letter of word c.", {c}, ring.letter(c, peak(w, c)));
  constexpr term mark(const term& word, const term& place) const {
    return when(ring.letter(word, place) >= top(word));
  }
  const function marks =
      spell("marks", "The first j marks of word c: 1 for its greatest letter, and 0 for any other.", j, c,
            mark(c, j));

  const function kept = declare("kept", domain::whole);
  const definition binary = any(
      "binary-set", "kept(c) is 1 if c is a word of zeros and ones outside a binary set, and otherwise 0.",
      {{"from 0", for_all({c}, {}, kept(c) >= 0)}, {"to 1", for_all({c}, {}, kept(c) <= 1)}});
  const function member = abbreviate("member", "1 if word c is in the lift.", {c}, 1 - kept(marks(w, c)));
};

struct past_lifted_set : lifted_set {
  const term L = whole("L");
  const function greater = abbreviate("max", "The greater of p and q.", {p, q}, p + when(q > p) * (q - p));
  /// A path from a node, which has w - 1 letters, through the word that appends this one.
  constexpr term through(const function& rest, const term& left, const term& node, const term& bit) const {
    return kept(sigma * node + bit) * (1 + rest(left, tail(sigma * node + bit, w - 1)));
  }
  const function longest = recursive(
      "longest", "The most words, up to n, on a path of kept words from the w - 1 letters c.", domain::whole,
      {n, c}, 0,
      [&](const function& self) { return greater(through(self, n, c, 0), through(self, n, c, 1)); });
  const definition is_decycling =
      any("binary-path", "The binary set leaves at most L words.",
          {{"from 0", L >= 0}, {"at most L", for_all({c}, {}, longest(L + 1, c) <= L)}});
  const any_text string{*this};
  const definition path = string.avoiding(member, w);

  const fact bound = string.N <= (sigma - 1) * L;
};

struct lifted_minimum : lifted_set {
  const definition prime = define("prime", "w has no divisor between 1 and w.",
                                  {{"no divisor", for_all({p, q}, {p > 1, p * q == w}, p == w)}});
  const definition is_sparse =
      any("binary-minimum",
          "The binary set has at most one word in each necklace, as a minimum decycling set has.",
          {{"one each", for_all({j, c}, {kept(marks(w, c)) == 0, kept(ring.turn(j, marks(w, c))) == 0},
                                ring.turn(j, marks(w, c)) == marks(w, c))}});
  const counted_set set{*this, ring, member, "size", "hit"};
  const any_rival rival{*this, ring};

  const fact is_smallest = set.size <= rival.set.size;
};

}  // namespace uhs::proofs
