#pragma once

#include <uhs/core/alphabet.hpp>
#include <uhs/core/word_set.hpp>

/// The complement of letter a is sigma - 1 - a, which for ACGT is DNA's.
namespace uhs {

/// Throws unless that is what the letters mean: digits, or A, C, G and T or U in an order such as ACGT.
constexpr void require_complements(const alphabet& symbols) {
  const bool is_dna = symbols.sigma() == 4 && symbols.find('A') + symbols.find('T') == 3 &&
                      symbols.find('C') + symbols.find('G') == 3;
  if (!is_dna && symbols.symbols() != alphabet::digits(symbols.sigma()).symbols())
    throw input_error("both strands need the alphabet ACGT, or digits, whose complements are sigma - 1 - a");
}

constexpr letters complement_of(letter_view word, unsigned sigma) {
  letters other(word.size(), 0);
  for (std::size_t i = 0; i < word.size(); ++i) other[i] = static_cast<letter>(sigma - 1 - word[i]);
  return other;
}

constexpr letters reverse_complement(letter_view word, unsigned sigma) {
  letters other(word.size(), 0);
  for (std::size_t i = 0; i < word.size(); ++i)
    other[i] = static_cast<letter>(sigma - 1 - word[word.size() - 1 - i]);
  return other;
}

constexpr word_code reverse_complement(word_code x, shape s) {
  word_code other = 0;
  for (unsigned i = 0; i < s.w; ++i, x /= s.sigma) other = other * s.sigma + (s.sigma - 1 - x % s.sigma);
  return other;
}

/// Whether a word is no greater than its reverse complement.
constexpr bool is_canonical(letter_view word, unsigned sigma) {
  for (std::size_t i = 0, j = word.size(); i < j--; ++i) {
    if (word[i] + word[j] + 1U != sigma) return word[i] + word[j] + 1U < sigma;
  }
  return true;
}

/// The words that hit if either strand may be listed.
constexpr word_set on_either_strand(const word_set& listed) {
  word_set hitting = listed;
  listed.for_each([&](word_code x) { hitting.insert(reverse_complement(x, listed.shape())); });
  return hitting;
}

/// The words that hit if only the lesser strand is looked up.
constexpr word_set by_canonical_lookup(const word_set& listed) {
  word_set hitting(listed.shape());
  listed.for_each([&](word_code x) {
    const word_code other = reverse_complement(x, listed.shape());
    if (other < x) return;
    hitting.insert(x);
    hitting.insert(other);
  });
  return hitting;
}

}  // namespace uhs
