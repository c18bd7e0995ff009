#pragma once

#include <algorithm>

#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/champarnaud_witness.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

constexpr bool is_lyndon(letter_view word) {
  for (std::size_t j = 1; j < word.size(); ++j) {
    if (std::ranges::lexicographical_compare(word.subspan(j), word)) return false;
  }
  return true;
}

/// The length of a Lyndon word whose copies end the word, and leave no room for another. 0 if there is none.
constexpr std::size_t lyndon_root(letter_view word) {
  std::size_t root = word.size();
  for (; root > 0; --root) {
    const letter_view copies = word.subspan(word.size() % root);
    if (is_lyndon(word.last(root)) &&
        std::ranges::equal(copies.subspan(root), copies.first(copies.size() - root)))
      break;
  }
  return root;
}

/// Of each word of the table `champarnaud`, and of the string champarnaud_witness, letter for letter.
template <class Theory = lyndon_string>
constexpr verdict champarnaud_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  tied_values at(t, s);
  const word_set set = champarnaud(s);
  at.let_set(t.member, set);
  at.values.let(t.root, at.all_words, [&](std::int64_t code) {
    return set.contains(static_cast<word_code>(code)) ? lyndon_root(at.word(code)) : 0;
  });

  const letters text = champarnaud_witness(s);
  const auto length = static_cast<std::int64_t>(text.size());
  const auto candidates = detail::power<std::int64_t>(s.sigma, s.w / 2);
  at.values.vary(t.n, {0, length - 1});
  tie.hold(at.values, t.start, {candidates, candidates}, [&](std::int64_t) { return length; });
  tie.hold(at.values, t.string.x, {0, length - 1},
           [&](std::int64_t n) { return text[static_cast<std::size_t>(n)]; });
  tie.add(at.values);
  return tie.result();
}

}  // namespace uhs::proofs
