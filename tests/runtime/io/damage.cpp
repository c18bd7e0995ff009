#include <fmt/format.h>
#include <fmt/ranges.h>
#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>

#include "support/readers.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
namespace {

enum class file_kind : std::uint8_t { set, partial_order, rank_list, scheme_table };

/// A sound file of 3-letter words, in one of the ways that people write them.
class sound_file {
 public:
  sound_file(file_kind kind, detail::random_stream& random) : kind_(kind) {
    const alphabet symbols = random.below(2U) == 0 ? alphabet::dna() : alphabet::digits(2);
    const bool has_words = kind != file_kind::rank_list;
    const bool is_complete = !has_words || kind == file_kind::scheme_table;
    const bool has_numbers = kind != file_kind::set || random.below(2U) == 0;
    delimiter_ = std::string_view(",;\t ")[random.below(4U)];
    if (random.below(3U) == 0) top_ += "Written for the paper\n";
    if (has_words && has_numbers && random.below(2U) == 0)
      top_ += fmt::format(
          kind == file_kind::scheme_table ? fmt::runtime("window{}position\n") : fmt::runtime("kmer{}rank\n"),
          delimiter_);
    for (word_code x = 0; x < word_count({symbols.sigma(), 3}); ++x) {
      if (!is_complete && x % 8 == 2) continue;
      std::vector<std::string>& row = rows_.emplace_back();
      if (has_words) row.push_back(symbols.spell(x, 3));
      if (has_numbers)
        row.push_back(std::to_string(random.below(kind == file_kind::scheme_table ? 3U : 90U)));
    }
  }

  std::size_t rows() const { return rows_.size(); }
  std::size_t columns() const { return rows_[0].size(); }
  std::string& cell(std::size_t row, std::size_t column) { return rows_[row][column]; }
  bool is_word(std::size_t column) const { return column == 0 && kind_ != file_kind::rank_list; }
  std::size_t line_of(std::size_t row) const {
    return row + 1 + static_cast<std::size_t>(std::ranges::count(top_, '\n'));
  }

  std::string text() const {
    std::string all = top_;
    for (const auto& row : rows_) all += fmt::format("{}\n", fmt::join(row, std::string(1, delimiter_)));
    return all;
  }
  reading read() const {
    if (kind_ == file_kind::set) return set_read_from(text());
    return kind_ == file_kind::scheme_table ? table_read_from(text(), 3) : order_read_from(text());
  }

 private:
  file_kind kind_;
  char delimiter_;
  std::string top_;
  std::vector<std::vector<std::string>> rows_;
};

/// Never another sound value, which no reader could tell from the first.
std::string damaged_cell(const std::string& cell, bool is_word, detail::random_stream& random) {
  const std::vector<std::string> anywhere{
      "",         "#N/A",     "#DIV/0!",   "-inf",     "inf",      "NaN",       "NA",           "n/a",
      "null",     "TRUE",     "?",         "-",        "stray",    "two words", "# gone",       "\xc3\xa9",
      cell + "x", "x" + cell, cell + " x", '"' + cell, cell + "#", cell + ".x", "about " + cell};
  const std::vector<std::string> in_words{cell.substr(1),       cell + cell[0], "N" + cell.substr(1),
                                          cell.substr(1) + "7", "1.5",          "-" + cell};
  const std::size_t pick = random.below(anywhere.size() + (is_word ? in_words.size() : 0));
  return pick < anywhere.size() ? anywhere[pick] : in_words[pick - anywhere.size()];
}

}  // namespace

BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(a_damaged_cell_changes_nothing_or_its_line_is_named) {
  detail::random_stream random(19);
  for (const file_kind kind :
       {file_kind::set, file_kind::partial_order, file_kind::rank_list, file_kind::scheme_table}) {
    unsigned refused = 0;
    for (int round = 0; round < 2500; ++round) {
      sound_file file(kind, random);
      const reading sound = file.read();
      BOOST_TEST_REQUIRE(!sound.result.empty(), file.text() << sound.said);
      // The first rows are those that could pass for titles.
      const std::size_t row = random.below(random.below(2U) == 0 ? 2 : file.rows());
      const std::size_t column = random.below(file.columns());
      std::string& cell = file.cell(row, column);
      cell = damaged_cell(cell, file.is_word(column), random);
      // That would only be a smaller set, with a blank line.
      if (kind == file_kind::set && cell.empty() && file.columns() == 1) continue;
      const reading damaged = file.read();
      const std::string place = fmt::format("text:{}", file.line_of(row));
      const bool is_named = std::ranges::any_of(std::string_view(":; )\n"), [&](char after) {
        return mentions(damaged.said + '\n', place + after);
      });
      BOOST_TEST((damaged.result == sound.result || is_named),
                 file.text().substr(0, 90) << "\nline " << file.line_of(row) << " has '" << cell
                                           << "', and the reader said: " << damaged.said);
      refused += damaged.result.empty() ? 1U : 0U;
    }
    BOOST_TEST(refused > 1000U);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
