#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <uhs/core/error.hpp>  // An unfit compiler must stop there, before it reads this.

/// Numbers as people and spreadsheets write them. No floating point: 64-bit hashes would tie in a double.
namespace uhs::detail {

/// Compares as the number does, by its first 28 significant digits.
struct decimal {
  /// The number's sign, times a value that grows with its power of ten.
  std::int32_t scale = 0;
  /// 9 digits and the next 19; complemented if the number is negative.
  std::uint32_t leading = 0;
  std::uint64_t trailing = 0;

  friend auto operator<=>(const decimal&, const decimal&) = default;
};

struct written_number {
  decimal value;
  /// If it is a whole number from 0 to 10^19 - 1.
  std::optional<std::uint64_t> whole;
  /// What stands between its thousands, if anything does.
  std::string_view separator;
};

class number_parser {
 public:
  /// `mark` stands before the fraction: '.' or ','. The other of the two may separate thousands.
  number_parser(std::string_view text, char mark) : rest_(text), mark_(mark) {}

  /// Empty unless the whole text is one number.
  std::optional<written_number> parse() {
    const bool is_negative = take_sign();
    take_whole_part();
    auto power = static_cast<std::int64_t>(digits_.size());
    if (take({&mark_, 1})) digits_ += take_digits();
    if (digits_.empty()) return std::nullopt;
    if (take("e") || take("E")) {
      const std::int64_t sign = take_sign() ? -1 : 1;
      const std::string_view exponent = take_digits();
      if (exponent.empty() || exponent.size() > 6) return std::nullopt;
      power += sign * std::stoll(std::string(exponent));
    }
    if (!rest_.empty()) return std::nullopt;
    const std::size_t zeros = digits_.find_first_not_of('0');
    if (zeros == std::string::npos) return written_number{{}, 0, separator_};
    digits_ = digits_.substr(zeros, digits_.find_last_not_of('0') + 1 - zeros);
    return finished(is_negative, power - static_cast<std::int64_t>(zeros));
  }

 private:
  bool take(std::string_view sign) {
    if (!rest_.starts_with(sign)) return false;
    rest_.remove_prefix(sign.size());
    return true;
  }

  /// Whether it is a minus, which a typesetter writes as U+2212.
  bool take_sign() { return !take("+") && (take("-") || take("\xe2\x88\x92")); }

  static std::string_view digits_at(std::string_view text) {
    return {text.begin(), std::ranges::find_if(text, [](char c) { return c < '0' || c > '9'; })};
  }
  std::string_view take_digits() {
    const std::string_view run = digits_at(rest_);
    rest_.remove_prefix(run.size());
    return run;
  }

  void take_whole_part() {
    digits_ = take_digits();
    if (rest_.empty() || digits_.empty() || digits_.size() > 3 || digits_[0] == '0') return;
    // The last four are no-break spaces, in UTF-8 and Latin-1, and a curly apostrophe.
    for (const std::string_view separator :
         {mark_ == '.' ? "," : ".", " ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xa0", "\xe2\x80\x99"}) {
      while (rest_.starts_with(separator) && digits_at(rest_.substr(separator.size())).size() == 3) {
        take(separator_ = separator);
        digits_ += take_digits();
      }
      if (!separator_.empty()) return;
    }
  }

  /// Digits past the last are zeros.
  std::uint64_t value_of_digits(std::size_t first, std::size_t count) const {
    std::uint64_t value = 0;
    for (std::size_t i = first; i < first + count; ++i)
      value = 10 * value + (i < digits_.size() ? static_cast<unsigned>(digits_[i] - '0') : 0);
    return value;
  }

  /// The number is 0.DIGITS times 10^power.
  written_number finished(bool is_negative, std::int64_t power) const {
    const decimal size{static_cast<std::int32_t>(power + (1 << 30)),
                       static_cast<std::uint32_t>(value_of_digits(0, 9)), value_of_digits(9, 19)};
    if (is_negative) return {{-size.scale, ~size.leading, ~size.trailing}, std::nullopt, separator_};
    if (power > 19 || power < static_cast<std::int64_t>(digits_.size()))
      return {size, std::nullopt, separator_};
    return {size, value_of_digits(0, static_cast<std::size_t>(power)), separator_};
  }

  std::string_view rest_;
  char mark_;
  std::string digits_;
  std::string_view separator_;
};

inline std::optional<written_number> number_written_as(std::string_view text, char mark = '.') {
  return number_parser(text, mark).parse();
}

/// A whole number below the bound, which a spreadsheet may have written as 1.0 or 1E+00.
inline std::optional<std::uint64_t> whole_number_in(std::string_view text, std::uint64_t bound) {
  const std::optional<written_number> number = number_written_as(text);
  return number && number->whole && *number->whole < bound ? number->whole : std::nullopt;
}

}  // namespace uhs::detail
