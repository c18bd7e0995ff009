#pragma once

#include <array>
#include <string>
#include <string_view>

#include <fmt/format.h>

#include <uhs/core/alphabet.hpp>
#include <uhs/sampling/dna_letters.hpp>
#include "line_reader.hpp"

namespace uhs::detail {

/// Turns a sequence's text into letters, and tells what breaks a window from what does not belong there.
class letter_coder {
 public:
  explicit letter_coder(const alphabet& symbols)
      : symbols_(symbols), is_dna_(symbols.symbols() == "ACGT" || symbols.symbols() == "ACGU") {
    for (const char c : unknown_letters(symbols)) is_gap_[index(c)] = is_gap_[index(c) | 0x20] = true;
    for (const char c : std::string_view("-*.")) is_gap_[index(c)] = true;
  }

  /// Writes letters to `to`, which has room for the text, as far as they go. Gives their number, and takes
  /// them, and any blanks, off the text.
  [[gnu::flatten]] std::size_t take_letters(std::string_view& text, letter* to) const {
    std::size_t size = 0;
    do {
      std::size_t run = is_dna_ ? code_dna(text, to + size) : 0;
      while (run < text.size() && (to[size + run] = symbols_.find(text[run])) != alphabet::no_letter) ++run;
      size += run;
      text.remove_prefix(run);
    } while (take_blank(text));
    return size;
  }

  /// Takes ambiguity codes and gaps off the text, and gives their number.
  std::size_t take_gap(std::string_view& text) const {
    std::size_t size = 0;
    while (size < text.size() && is_gap_[index(text[size])] &&
           symbols_.find(text[size]) == alphabet::no_letter)
      ++size;
    text.remove_prefix(size);
    return size;
  }

  /// Why the first character of the text, which is neither, cannot be read. Positions count from 0.
  std::string complaint(std::string_view text, std::uint64_t position, std::string_view record) const {
    const char symbol = text.front();
    const std::string place = fmt::format("{} at position {} of {}", character_in_quotes(symbol, text),
                                          position + 1, in_quotes(record));
    if (symbol == '>' || symbol == '@')
      return place + " starts a title: were two files joined without a newline?";
    return fmt::format(
        "{} is not in the alphabet {}, nor an ambiguity code; -a names other letters, such as protein", place,
        symbols_.symbols());
  }

 private:
  static std::size_t index(char c) { return static_cast<unsigned char>(c); }

  /// The codes for a letter that is unknown or rare. Any other letter means a file of another kind.
  static std::string_view unknown_letters(const alphabet& symbols) {
    constexpr std::string_view nucleotides = "ACGTURYSWKMBDHVNX";
    const auto has_all = [&](std::string_view wanted) {
      return std::ranges::none_of(wanted, [&](char c) { return symbols.find(c) == alphabet::no_letter; });
    };
    const bool is_nucleic = std::ranges::all_of(symbols.symbols(), [&](char c) {
      return nucleotides.find(static_cast<char>(c & ~0x20)) != std::string_view::npos && c >= 'A';
    });
    if (is_nucleic) return has_all("ACGT") || has_all("ACGU") ? nucleotides : "NX";
    if (has_all("0")) return "N";
    return has_all(alphabet("protein").symbols()) ? "BJOUXZ" : "X";
  }

  /// In UTF-8: no-break and zero-width spaces, and a BOM.
  static bool take_blank(std::string_view& text) {
    if (text.empty()) return false;
    for (const std::string_view blank : {" ", "\t", "\xc2\xa0", "\xe2\x80\x8b", "\xef\xbb\xbf"}) {
      if (!text.starts_with(blank)) continue;
      text.remove_prefix(blank.size());
      return true;
    }
    return false;
  }

  alphabet symbols_;
  bool is_dna_;
  std::array<bool, 256> is_gap_{};
};

}  // namespace uhs::detail
