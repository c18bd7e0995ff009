// Numbers as people and spreadsheets write them. In a double, 64-bit hashes would tie.
#include <algorithm>
#include <bit>
#include <charconv>
#include <type_traits>

#include <fmt/core.h>
#include <boost/multiprecision/cpp_dec_float.hpp>
#include <boost/type_traits/is_signed.hpp>
#include <boost/type_traits/is_unsigned.hpp>

#include "word_cells.hpp"

// In Boost 1.74, cpp_dec_float asks these of an enum, and they cast -1 to it, which a recent Clang refuses.
template <class Enum>
  requires std::is_enum_v<Enum>
struct boost::is_signed<Enum> : boost::is_signed<std::underlying_type_t<Enum>> {};
template <class Enum>
  requires std::is_enum_v<Enum>
struct boost::is_unsigned<Enum> : boost::is_unsigned<std::underlying_type_t<Enum>> {};

namespace uhs::detail {
namespace {

constexpr unsigned most_rank_digits = 50;
using exact_decimal = boost::multiprecision::cpp_dec_float<most_rank_digits>;

/// Cells from here on hold the place of a rank.
constexpr std::uint32_t first_place = std::uint32_t{1} << 31;

/// The number as C spells it; empty unless the text is one number. `mark` stands before the fraction, and is
/// '.' or ','. The other of the two may separate thousands.
std::optional<std::string> plain_spelling(std::string_view text, char mark) {
  std::string plain;
  const auto take = [&](std::string_view written, std::string_view meant) {
    if (!text.starts_with(written)) return false;
    text.remove_prefix(written.size());
    plain += meant;
    return true;
  };
  const auto digits_at = [&](std::size_t at) {
    return std::string_view(text.begin() + at, std::ranges::find_if_not(text.substr(at), is_digit));
  };
  const auto take_digits = [&] {
    const std::string_view digits = digits_at(0);
    take(digits, digits);
    return digits.size();
  };
  const auto take_sign = [&] { return take("+", "") || take("-", "-") || take("\xe2\x88\x92", "-"); };
  take_sign();
  const bool starts_with_zero = text.starts_with('0');
  std::size_t digits = take_digits();
  // The last four are no-break spaces, in UTF-8 and Latin-1, and a curly apostrophe.
  for (const std::string_view separator :
       {mark == '.' ? "," : ".", " ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xa0", "\xe2\x80\x99"}) {
    if (text.empty() || starts_with_zero || digits == 0 || digits > 3) break;
    while (text.starts_with(separator) && digits_at(separator.size()).size() == 3 && take(separator, ""))
      digits += take_digits();
  }
  if (take({&mark, 1}, ".")) digits += take_digits();
  if (take("e", "e") || take("E", "e")) {
    take_sign();
    if (const std::size_t size = take_digits(); size == 0 || size > 6) return std::nullopt;
  }
  return digits > 0 && text.empty() ? std::optional(plain) : std::nullopt;
}

/// Boost would drop further digits in silence.
bool has_too_many_digits(std::string_view plain) {
  plain = plain.substr(0, plain.find('e'));
  plain.remove_prefix(std::min(plain.find_first_of("123456789"), plain.size()));
  return std::ranges::count_if(plain.substr(0, plain.find_last_of("123456789") + 1), is_digit) >
         most_rank_digits;
}

std::optional<std::uint64_t> whole_in_digits(std::string_view plain) {
  std::uint64_t whole = 0;
  const auto [end, failure] = std::from_chars(plain.data(), plain.data() + plain.size(), whole);
  return failure == std::errc{} && end == plain.data() + plain.size() ? std::optional(whole) : std::nullopt;
}

std::optional<std::uint64_t> whole_of(const exact_decimal& value) {
  if (value.iszero()) return 0;
  if (value.isneg() || !value.isint() || value.order() > 18) return std::nullopt;
  return value.extract_unsigned_long_long();
}

}  // namespace

std::optional<std::uint64_t> whole_number_in(std::string_view text, std::uint64_t bound) {
  std::optional<std::uint64_t> whole = whole_in_digits(text);
  const std::optional<std::string> plain = whole ? std::nullopt : plain_spelling(text, '.');
  if (plain && !has_too_many_digits(*plain)) whole = whole_of(plain->c_str());
  return whole && *whole < bound ? whole : std::nullopt;
}

struct rank_column::exact_rank {
  exact_decimal value;
};

rank_column::rank_column(std::optional<char> decimal_mark) : mark_(decimal_mark) {}
rank_column::~rank_column() = default;

std::uint32_t rank_column::cell_for(const table_row& row) {
  if (row.value.empty()) throw input_error("the rank is missing");
  const char mark = mark_.value_or('.');
  const std::optional<std::string> plain = plain_spelling(row.value, mark);
  if (!plain && plain_spelling(row.value, mark == '.' ? ',' : '.')) {
    throw input_error(fmt::format("the rank {} is a number only with --decimal-mark {}", in_quotes(row.value),
                                  mark == '.' ? "comma" : "point"));
  }
  if (!plain) throw input_error(fmt::format("the rank {} is not a finite number", in_quotes(row.value)));
  if (plain->size() > most_rank_digits && has_too_many_digits(*plain)) {
    throw limit_error(fmt::format("the rank {} is past the limit of {} significant digits; round the ranks",
                                  in_quotes(row.value), most_rank_digits));
  }
  // Boost's parser is slow, and most ranks do not need it.
  std::optional<std::uint64_t> whole = whole_in_digits(*plain);
  const exact_decimal value = whole ? exact_decimal(*whole) : exact_decimal(plain->c_str());
  if (!whole) whole = whole_of(value);
  if (!mark_ && could_have_commas_) weigh_decimal_comma(row, whole);
  if (!whole && first_real_line_ == 0) first_real_line_ = row.line;
  if (whole && *whole < first_place) return static_cast<std::uint32_t>(*whole);
  others_.push_back({value});
  return first_place + static_cast<std::uint32_t>(others_.size() - 1);
}

bool rank_column::holds(std::uint32_t cell, const table_row& row) {
  const std::uint32_t again = cell_for(row);
  if (again < first_place) return again == cell;
  const bool is_same =
      cell >= first_place && others_[cell - first_place].value.compare(others_.back().value) == 0;
  others_.pop_back();
  return is_same;
}

void rank_column::settle(std::span<std::uint32_t> cells, const line_reader& lines,
                         const reading_options& options) {
  settle_mark(lines, options);
  if (first_real_line_ != 0)
    options.note(lines.place(first_real_line_) + ": the ranks are real numbers; the least comes first");
  if (others_.empty()) return;
  std::vector<std::uint32_t> sorted;
  for (std::uint32_t x = 0; x < cells.size(); ++x) {
    if (cells[x] == word_cells::unlisted) continue;
    sorted.push_back(x);
    if (cells[x] >= first_place) continue;
    others_.push_back({exact_decimal(cells[x])});
    cells[x] = first_place + static_cast<std::uint32_t>(others_.size() - 1);
  }
  const auto value_of = [&](std::uint32_t x) -> auto& { return others_[cells[x] - first_place].value; };
  std::ranges::sort(sorted,
                    [&](std::uint32_t x, std::uint32_t y) { return value_of(x).compare(value_of(y)) < 0; });
  const exact_decimal* previous = &value_of(sorted[0]);
  std::uint32_t rank = 0;
  for (const std::uint32_t x : sorted) {
    if (value_of(x).compare(*previous) != 0) ++rank;
    previous = &value_of(x);
    cells[x] = rank;
  }
}

/// Beside 814, is 1.924 the less or the greater? Some other rank, such as 0.5 or 2048, usually tells.
void rank_column::weigh_decimal_comma(const table_row& row, std::optional<std::uint64_t> whole) {
  const std::size_t sign = row.value.find_first_of(".,");
  if (sign == std::string_view::npos) {
    could_have_commas_ = row.value.size() <= 3 || whole.value_or(0) < 1000;
    if (whole != 0U) spellings_ |= 1U;
    return;
  }
  could_have_commas_ = plain_spelling(row.value, ',').has_value();
  spellings_ |= row.value[sign] == '.' ? 2U : 4U;
  if (first_sign_.empty()) {
    first_sign_ = in_quotes(row.value);
    first_sign_line_ = row.line;
    // Semicolons come from countries that write a decimal comma, and commas from those that do not.
    is_point_likely_ = row.delimiter == ',' || (row.delimiter != ';' && row.value[sign] == ',');
  }
}

void rank_column::settle_mark(const line_reader& lines, const reading_options& options) const {
  if (!could_have_commas_ || std::popcount(spellings_) < 2) return;
  if (!is_point_likely_) {
    lines.fail(first_sign_line_,
               "the rank " + first_sign_ + " can be read in two ways; give --decimal-mark point or comma");
  }
  options.note(
      fmt::format("{}: in ranks such as {}, took a point for the decimal mark and a comma for "
                  "thousands; --decimal-mark comma swaps them",
                  lines.place(first_sign_line_), first_sign_));
}

}  // namespace uhs::detail
