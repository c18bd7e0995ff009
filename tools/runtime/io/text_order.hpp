#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rank_column.hpp"
#include "rank_list.hpp"

namespace uhs::detail {

/// Reads an order that is a table of k-mers and ranks, or a list of ranks alone.
class text_order {
 public:
  text_order(line_reader& lines, const order_hints& hints, const reading_options& options)
      : lines_(lines),
        hints_(hints),
        options_(options),
        skipped_(lines.name()),
        rows_(lines, hints.symbols, terms, table_rows::coverage::some_words, skipped_),
        ranks_(hints.decimal_mark) {}

  loaded_order read() { return rows_.layout().is_list ? read_list() : read_table(); }

 private:
  static constexpr table_terms terms{
      "k-mer",
      "rank",
      names_words,
      [](std::string_view name) { return is_one_of(name, {"rank", "order"}); },
      [](std::string_view name) { return is_one_of(name, {"score", "value", "priority", "hash"}); },
      true};

  void note(const std::string& text) const { options_.note(lines_.name() + ": " + text); }

  void settle(std::span<std::uint32_t> cells) {
    ranks_.settle(cells, lines_, options_);
    for (const std::string& text : skipped_.notes()) options_.note(text);
  }

  /// Words of 0 and 1 under four digits are taken to be binary until a 2 or a 3 comes.
  table_letters letters_for(std::string_view word) const {
    const alphabet binary = alphabet::digits(2);
    if (hints_.kmers == ranked_kmers::binary) return {binary, 2, false};
    if (!hints_.kmers && hints_.symbols && !word.empty() && spells_word(word, binary)) {
      if (hints_.symbols->symbols() == "0123") return {binary, 4, false};
      if (!spells_word(word, *hints_.symbols)) return {binary, 2, false};
    }
    return letters_of(word, hints_.symbols);
  }

  loaded_order read_table() {
    const std::string& word = rows_.layout().typical_word;
    const table_letters letters = letters_for(word);
    word_cells cells(letters, static_cast<unsigned>(word.size()), terms.word);
    lines_.watch([&] { return line_reader::yield{cells.listed()}; });
    rows_.for_each([&](const table_row& row) {
      const word_code code = cells.code_of(row, lines_);
      const written_number rank = ranks_.read(row);
      if (cells[code] == word_cells::unlisted) return cells.assign(code, ranks_.cell_for(rank));
      if (!ranks_.holds(cells[code], rank))
        throw input_error(in_quotes(row.word) + " already has another rank");
      skipped_.add("repeated row{}", row.line, row.word);
    });
    lines_.watch(nullptr);
    settle(cells.by_code());
    const bool is_partial = cells.listed() < cells.by_code().size();
    if (!cells.widening().empty() && (letters.is_inferred || is_partial)) options_.note(cells.widening());
    const bool could_be_either = cells.symbols().sigma() == 2 && letters.most == 4;
    if (could_be_either && is_partial) {
      note(
          "no k-mer has a 2 or a 3, but some binary ones are missing too, so these are k-mers over 0123; "
          "--ranks-of binary takes them for GreedyMini's");
      lines_.at_line(1, [&] { cells.widen(alphabet::digits(4)); });
    }
    if (const std::uint64_t all = cells.by_code().size(); cells.listed() < all)
      note(fmt::format("{} of the {} k-mers are not listed, and come last", all - cells.listed(), all));
    const bool is_binary = cells.symbols().symbols() == "01" && hints_.served().symbols() != "01";
    if (is_binary && hints_.served().sigma() == 4) {
      note(fmt::format(
          "read as GreedyMini's order of binary {}-mers, which ranks the high bit of each letter{}",
          cells.words().w, could_be_either ? "; --ranks-of letters takes them for k-mers over 0123" : ""));
    }
    return {cells.words(), std::move(cells.by_code()), cells.symbols(), is_binary};
  }

  loaded_order read_list() {
    const std::uint64_t most = rank_list::most_for(hints_);
    std::vector<std::uint32_t> cells;
    lines_.watch([&] { return line_reader::yield{cells.size()}; });
    rows_.for_each([&](const table_row& row) {
      if (has_leading_zero(row.value))
        throw input_error(in_quotes(row.value) + " looks like a k-mer without its rank");
      if (cells.size() == most)
        throw limit_error(
            "the list is past the limit of 2^24 ranks, or one for each k-mer of -k, up to 2^30");
      cells.push_back(ranks_.cell_for(ranks_.read(row)));
    });
    lines_.watch(nullptr);
    const rank_list list(cells.size(), hints_);
    if (!list.fits()) rows_.fail_as_incomplete(list.misfit());
    settle(cells);
    loaded_order order = list.order_of(std::move(cells));
    note(list.note_on(order));
    return order;
  }

  line_reader& lines_;
  const order_hints& hints_;
  const reading_options& options_;
  skipped_text skipped_;
  table_rows rows_;
  rank_column ranks_;
};

}  // namespace uhs::detail
