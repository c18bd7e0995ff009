#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include <uhs/core/word.hpp>

namespace uhs {

/// The characters that stand for the letters 0 .. sigma - 1. Reading ignores case, and takes U and T for
/// each other when the alphabet is DNA or RNA.
class alphabet {
 public:
  static constexpr letter no_letter = 0xff;

  /// The letters in order, or a name in any case: dna, rna, protein or amino, or binary.
  constexpr explicit alphabet(std::string_view symbols) : alphabet(of_letters(letters_named(symbols))) {}

  /// For the letters that a file states, which are never a name.
  static constexpr alphabet of_letters(std::string_view symbols) {
    return {symbols, static_cast<unsigned>(symbols.size())};
  }

  /// 0 .. 9, then A .. Z.
  static constexpr alphabet digits(unsigned sigma) {
    validate({.sigma = sigma, .w = 1});
    return of_letters(std::string_view("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ").substr(0, sigma));
  }
  static constexpr alphabet dna() { return of_letters("ACGT"); }

  constexpr unsigned sigma() const { return sigma_; }
  constexpr std::string_view symbols() const { return {symbols_.data(), sigma_}; }
  /// The letter that a character stands for, or no_letter.
  constexpr letter find(char symbol) const { return letter_of_[static_cast<unsigned char>(symbol)]; }

  constexpr letters read(std::string_view text) const {
    letters word(text.size(), 0);
    for (std::size_t i = 0; i < text.size(); ++i) {
      word[i] = find(text[i]);
      if (word[i] == no_letter) {
        throw input_error("character " + std::to_string(i + 1) + " is not in the alphabet " +
                          std::string(symbols()));
      }
    }
    return word;
  }

  std::string spell(letter_view word) const {
    std::string text(word.size(), ' ');
    for (std::size_t i = 0; i < word.size(); ++i) text[i] = symbols_[word[i]];
    return text;
  }
  std::string spell(word_code code, unsigned w) const {
    std::string text(w, ' ');
    for (unsigned i = w; i-- > 0; code /= sigma_) text[i] = symbols_[code % sigma_];
    return text;
  }

 private:
  constexpr alphabet(std::string_view symbols, unsigned sigma) : sigma_(sigma) {
    validate({.sigma = sigma_, .w = 1});
    letter_of_.fill(no_letter);
    for (letter x = 0; x < static_cast<letter>(sigma_); ++x) {
      const char symbol = symbols[x];
      if (symbol <= ' ' || symbol > '~' || std::string_view(",;\"'#>").find(symbol) != symbols.npos) {
        throw input_error("an alphabet takes printable ASCII characters other than , ; \" ' # >");
      }
      if (find(symbol) != no_letter) throw input_error("the alphabet repeats a letter (case is ignored)");
      symbols_[x] = symbol;
      accept(symbol, x);
    }
    if (sigma_ <= 5 && find('A') != no_letter && find('C') != no_letter && find('G') != no_letter) {
      if (find('U') == no_letter) accept('U', find('T'));
      if (find('T') == no_letter) accept('T', find('U'));
    }
  }

  static constexpr std::string_view letters_named(std::string_view name) {
    const auto is = [name](std::string_view lower) {
      return std::equal(name.begin(), name.end(), lower.begin(), lower.end(),
                        [](char a, char b) { return (a | 0x20) == b; });
    };
    if (is("dna")) return "ACGT";
    if (is("rna")) return "ACGU";
    if (is("protein") || is("amino")) return "ACDEFGHIKLMNPQRSTVWY";
    return is("binary") ? "01" : name;
  }

  constexpr void accept(char symbol, letter x) {
    const auto index = static_cast<unsigned char>(symbol);
    letter_of_[index] = x;
    if ((index | 0x20) >= 'a' && (index | 0x20) <= 'z') letter_of_[index ^ 0x20U] = x;
  }

  unsigned sigma_;
  std::array<char, max_sigma> symbols_{};
  std::array<letter, 256> letter_of_{};
};

}  // namespace uhs
