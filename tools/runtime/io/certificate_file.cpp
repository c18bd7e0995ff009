#include <uhs/runtime/certificate_file.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "from_source.hpp"
#include "line_reader.hpp"

namespace uhs {
namespace detail {
namespace {

constexpr std::string_view certificate_mark = "// uhs-certificate: ";

/// The statement, and the command that makes a certificate for it.
std::array<std::string, 2> certificate_titles(const bounded_optimum& statement) {
  const problem& asked = statement.asked;
  const std::string job =
      asked.kind == problem_kind::path ? "path"
      : asked.kind == problem_kind::size
          ? fmt::format("size -L {}", asked.length)
          : fmt::format("scheme{} -k {}", asked.kind == problem_kind::local_scheme ? " --local" : "",
                        asked.length);
  return {std::string(certificate_mark) + describe(statement),
          fmt::format("// uhs solve {} -s {} -w {} --certificate FILE", job, asked.sigma, asked.w)};
}

void read_numbers(line_reader& lines, const numbered_line& line, std::vector<std::int32_t>& numbers) {
  const char* const end = line.text.data() + line.text.size();
  const auto past_blanks = [end](const char* at) {
    return std::find_if(at, end, [](char c) { return c != ' ' && c != '\t'; });
  };
  for (const char* at = past_blanks(line.text.data()); at != end;) {
    const auto [after, failure] = std::from_chars(at, end, numbers.emplace_back());
    // A compiler would read a leading zero as octal.
    const char* const digits = *at == '-' ? at + 1 : at;
    if (failure != std::errc{} || (*digits == '0' && after - at > 1))
      lines.fail(line.number,
                 "expected a whole number of 32 bits, not " + in_quotes({at, std::find(at, end, ',')}));
    if (after == end || *after != ',')
      lines.fail(line.number, "a number without its comma: the certificate is damaged or cut short");
    at = past_blanks(after + 1);
  }
}

using numbered_titles = std::vector<std::pair<std::uint64_t, std::string>>;

void require_agreement(const numbered_titles& titles, std::span<const std::int32_t> numbers,
                       const line_reader& lines) {
  bounded_optimum statement;
  lines.at_line(titles[1].first + 1, [&] { statement = statement_of(numbers); });
  for (std::size_t i = 0; i < titles.size(); ++i) {
    if (titles[i].second != certificate_titles(statement)[i])
      lines.fail(titles[i].first, "this line does not say what the certificate's numbers do");
  }
}

}  // namespace

std::vector<std::int32_t> certificate_in(byte_source source, std::string name,
                                         const reading_options& options) {
  constexpr std::size_t most_numbers = std::size_t{1} << 30;
  line_reader lines(std::move(source), std::move(name), certificate_limits, options);
  numbered_titles titles;
  std::vector<std::int32_t> numbers;
  lines.watch([&] { return line_reader::yield{numbers.size()}; });
  while (const std::optional<numbered_line> line = lines.next()) {
    std::string_view text = line->text.substr(0, line->text.find_last_not_of(" \t") + 1);
    if (titles.empty() && text.starts_with("\xef\xbb\xbf")) text.remove_prefix(3);
    if (text.empty()) continue;
    if (titles.empty() && !text.starts_with(certificate_mark))
      lines.fail(line->number, "this is not a certificate");
    if (titles.size() < 2) {
      if (line->goes_on) lines.fail_as_too_long(line->number);
      titles.emplace_back(line->number, text);
      continue;
    }
    const bool had_head = numbers.size() > certificate_head;
    read_numbers(lines, *line, numbers);
    // Before the rest fills the memory.
    if (!had_head && numbers.size() > certificate_head) require_agreement(titles, numbers, lines);
    if (numbers.size() > most_numbers)
      lines.fail_at_limit(line->number, "the certificate is past the limit of 2^30 numbers");
  }
  if (numbers.size() <= certificate_head)
    lines.fail(lines.lines_read(), titles.empty() ? "the file is empty" : "the certificate is cut short");
  return numbers;
}

}  // namespace detail

std::string certificate_text(std::span<const std::int32_t> numbers) {
  std::string text = fmt::format("{}", fmt::join(detail::certificate_titles(statement_of(numbers)), "\n"));
  const auto write_line = [&](std::size_t count) {
    count = std::min(count, numbers.size());
    if (count > 0) text += fmt::format("\n{},", fmt::join(numbers.first(count), ","));
    numbers = numbers.subspan(count);
  };
  const auto size_at = [&](std::size_t i) {
    return i < numbers.size() ? static_cast<std::uint32_t>(numbers[i]) : std::size_t{0};
  };
  const std::size_t witness = size_at(detail::certificate_head - 1);
  write_line(detail::certificate_head);
  write_line(witness);
  while (!numbers.empty()) write_line(size_at(0) + size_at(size_at(0) + 1) + 2);
  return text;
}

std::vector<std::int32_t> read_certificate(const std::string& path, const reading_options& options) {
  return detail::certificate_in(detail::file_source(path), detail::display_name(path), options);
}

}  // namespace uhs
