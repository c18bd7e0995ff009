#include <fmt/core.h>
#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>

#include "support/readers.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// Rows of distinct words with counts, and one stray token put somewhere among them.
BOOST_AUTO_TEST_CASE(every_token_is_a_member_or_in_a_note_or_an_error_with_its_line) {
  const std::vector<std::string> strays{"#N/A", "#5",  "inf",  "17", "stray", "ACGNA",
                                        "-3.5", "NaN", "kmer", "AC", "x1",    "\"q\""};
  const std::vector<std::string> separators{"\t", ",", " ", ";", "\n"};
  detail::random_stream random(31);
  unsigned noted = 0;
  unsigned refused = 0;
  for (int round = 0; round < 3000; ++round) {
    word_set listed({4, 5});
    for (unsigned i = 2 + random.below(8U); i > 0; --i) listed.insert(random.below(listed.universe()));
    const std::string& stray = strays[random.below(strays.size())];
    const std::string& apart = separators[random.below(separators.size())];
    const std::uint64_t stray_row = random.below(listed.size());
    const bool comes_first = random.below(2U) == 0;
    std::string text;
    std::uint64_t row = 0;
    listed.for_each([&](word_code x) {
      const std::string word = alphabet::dna().spell(x, 5);
      text += (row++ != stray_row
                   ? word
                   : fmt::format("{}{}{}", comes_first ? stray : word, apart, comes_first ? word : stray)) +
              '\n';
    });
    const std::string place = fmt::format("text:{}", stray_row + (apart == "\n" && !comes_first ? 2 : 1));
    BOOST_TEST_CONTEXT(text) {
      try {
        const loaded_set read = parse_set(text);
        const auto names = [&](const std::string& part) {
          return std::ranges::any_of(read.notes, [&](const std::string& note) {
            return note.starts_with(place + ':') && mentions(note, part);
          });
        };
        BOOST_TEST(names(stray == "\"q\"" ? "q" : stray));
        listed.for_each(
            [&](word_code x) { BOOST_TEST((read.words.contains(x) || names(alphabet::dna().spell(x, 5)))); });
        read.words.for_each([&](word_code x) { BOOST_TEST(listed.contains(x)); });
        ++noted;
      } catch (const input_error& error) {
        const std::string message = error.what();
        BOOST_TEST((message.starts_with("text:") && mentions(message, place)), message);
        ++refused;
      }
    }
  }
  BOOST_TEST((noted > 300 && refused > 300));
}

BOOST_AUTO_TEST_CASE(a_note_gives_the_name_of_a_column_as_it_is) {
  const loaded_set read = parse_set("kmer,{a}{}\nACGT,1\nCCGT,2\n");
  BOOST_TEST(std::ranges::count(read.notes, "text:2: ignored 2 cells of the column '{a}{}', the first '1'") ==
             1);
}

BOOST_AUTO_TEST_CASE(numbers_beside_words_are_never_members) {
  const loaded_set mdsscope = parse_set("0,4,10,12,13,14,30,31\t11\n", {alphabet::digits(2), 5, {}});
  BOOST_TEST((mdsscope.words.size() == 8 && !mdsscope.words.contains(11)));
  BOOST_TEST(parse_set("id,kmer\n#N/A,ACG\n#5,TTT\n").words.size() == 2U);
  BOOST_CHECK_THROW(parse_set("kmer,n\nACG,1\n#N/A,2\n"), input_error);
  BOOST_TEST(parse_set("AAA\tinf\nACG\t1\n").words.size() == 2U);
  BOOST_TEST(mentions(parse_set("k-mer,rank\nACG,0\nTTT,1\n").notes.at(1), "column 'rank'"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
