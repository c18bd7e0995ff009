#include <uhs/runtime/table_reader.hpp>

#include <utility>

#include <fmt/core.h>

#include "from_source.hpp"
#include "word_cells.hpp"

namespace uhs {
namespace detail {
namespace {

constexpr table_terms scheme_terms{table_kind::scheme,
                                   "window",
                                   "position",
                                   [](std::string_view name) { return is_one_of(name, {"window"}); },
                                   [](std::string_view name) { return is_one_of(name, {"position", "pos"}); },
                                   [](std::string_view name) { return is_one_of(name, {"offset"}); }};

std::uint32_t position_in(const table_row& row, unsigned w) {
  if (row.value.empty()) throw input_error("the position is missing");
  const std::optional<std::uint64_t> position = whole_number_in(row.value, w);
  if (!position) {
    throw input_error(
        fmt::format("the position {} is not a whole number from 0 to {}", in_quotes(row.value), w - 1));
  }
  return static_cast<std::uint32_t>(*position);
}

}  // namespace

loaded_table table_in(byte_source source, const std::string& name, unsigned w, unsigned k,
                      const std::optional<alphabet>& given, const reading_options& options) {
  const unsigned length = validated(window_shape{2, w, k}).window().w;
  line_reader lines(std::move(source), name, table_limits, options);
  skipped_text skipped(lines);
  text_table rows(lines, given, scheme_terms, skipped);
  word_cells cells(letters_of(rows.layout().typical_word, given), length, scheme_terms.word);
  lines.watch([&] { return line_reader::yield{cells.listed()}; });
  rows.for_each_row([&](const table_row& row) {
    const word_code code = cells.code_of(row, lines);
    const std::uint32_t position = position_in(row, w);
    if (cells[code] == word_cells::unlisted) return cells.assign(code, position);
    if (cells[code] != position) throw input_error(in_quotes(row.word) + " already has another position");
    skipped.add("repeated row{}", row.line, row.word);
  });
  table_scheme scheme({cells.symbols().sigma(), w, k});
  for (word_code x = 0; x < scheme.windows(); ++x) {
    if (cells[x] == word_cells::unlisted) {
      rows.fail_as_incomplete(fmt::format("the window {} is missing{}", cells.symbols().spell(x, length),
                                          cells.widening().empty() ? "" : " (" + cells.widening() + ")"));
    }
    scheme.assign(x, cells[x]);
  }
  skipped.report(options);
  return {std::move(scheme), cells.symbols()};
}

}  // namespace detail

loaded_table read_table(const std::string& path, unsigned w, unsigned k, const std::optional<alphabet>& given,
                        const reading_options& options) {
  return detail::table_in(detail::file_source(path), detail::display_name(path), w, k, given, options);
}

}  // namespace uhs
