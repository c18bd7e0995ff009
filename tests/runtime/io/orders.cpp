#include <fmt/core.h>
#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>

#include "support/readers.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
namespace {

void check_order(const std::string& text, const order_hints& hints, const std::string& result,
                 const std::string& said = "") {
  const reading found = order_read_from(text, hints);
  BOOST_TEST((found.result == result && mentions(found.said, said)),
             text << "gave '" << found.result << "' and said " << found.said);
}

const order_hints for_dna{.symbols = alphabet::dna()};

}  // namespace

BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(ranks_may_be_any_numbers) {
  for (const char* text : {"A,2\nC,0\nG,9\n", "A,-0.25\nC,-1e3\nG,.5\n", "A\t0\nC\t\u22121\nG\t+1\n",
                           "A,\"1,024\"\nC,999\nG,\"1,000,000\"\n", "A;1 024\nC;999\nG;1'025\n",
                           "score,kmer,note\n0.5,A,x\n0.25,C,\n1,G,y\n",
                           "Sequence,Results\nkmer,rank\nA,1\nC,0\nG,2\n", "kmer;loss\nA;1.5\nC;1\nG;2\n",
                           "A 18446744073709551614\nC 18446744073709551613\nG 18446744073709551615\n",
                           "A,1.00000000000000000002\nC,1.00000000000000000001\nG,4000000000\n"})
    check_order(text, {}, "ACGT: 1 0 2 3", "1 of the 4 k-mers are not listed");
  check_order("A,1.0\nC,1\nG,10e-1\nT,-0\nA,1\n", {}, "ACGT: 1 1 1 0", "text:5: ignored 1 repeated row");
  check_order("A,0.5\nA,0.50\nA,0.6\n", {}, "", "text:3: 'A' already has another rank");
}

BOOST_AUTO_TEST_CASE(a_rank_that_could_be_two_numbers_names_the_flag) {
  check_order("A;1.924\nC;814\n", {}, "", "text:1: the rank '1.924' can be read in two ways");
  check_order("A;1.924\nC;814\n", {.decimal_mark = '.'}, "ACGT: 0 1 2 2");
  check_order("A;1.924\nC;814\n", {.decimal_mark = ','}, "ACGT: 1 0 2 2");
  check_order("A;1.924\nC;814\nG;0.125\n", {}, "ACGT: 1 2 0 3");
  check_order("A;1.924\nC;2048\n", {}, "ACGT: 0 1 2 2");
  check_order("A,\"1,924\"\nC,814\n", {}, "ACGT: 1 0 2 2", "--decimal-mark comma");
  for (const char* text : {"A;2,5\nC;3\n", "A,\"2,5\"\nC,3\n", "A 2,5\nC 3\n"}) {
    check_order(text, {}, "", "text:1: the rank '2,5' is a number only with --decimal-mark comma");
    check_order(text, {.decimal_mark = ','}, "ACGT: 0 1 2 2");
  }
  check_order("A,2,5\nC,3\n", {}, "", "text:1: '2,5' is more than one cell");
  check_order("kmer,rank\nA,1,024\nC,3\n", {}, "", "text:2: '1,024' is more than one cell");
  check_order("A,(5)\nC,3\n", {}, "", "text:1: the rank '(5)'");
}

BOOST_AUTO_TEST_CASE(a_damaged_first_row_of_an_order_is_refused) {
  for (const auto& [row, cause] : {std::pair{"GTT,-inf", "the rank '-inf'"},
                                   {"GTT,#N/A", "the rank '#N/A'"},
                                   {"GTT,", "expected a k-mer and its rank"},
                                   {"GNT,0", "'N' in 'GNT' is not in the alphabet ACGT"},
                                   {"\"1, 2, 3\",0", "'1' in '1' is not"},
                                   {"GT,0", "'GT' has 2 letters"}})
    check_order(std::string(row) + "\nAAC,1\nACG,2\n", {}, "", std::string("text:1: ") + cause);
  check_order("NaN\n0\n1\n2\n3\n", {}, "", "text:1: the rank 'NaN'");
  check_order("0\n1\n\n3\n", {}, "", "no row at text:3");
  check_order("00\n01\n10\n11\n", {}, "", "text:1: '00' looks like a k-mer");
}

BOOST_AUTO_TEST_CASE(binary_kmers_on_four_letters_are_greedy_minis) {
  const order_hints four{.symbols = alphabet::digits(4)};
  const std::string complete = "k-mer,rank\n00,4\n01,0\n10,4\n11,4\n";
  check_order(complete, for_dna, "01: 1 0 2 3", "GreedyMini");
  check_order(complete, four, "01: 1 0 2 3", "--ranks-of letters");
  check_order(complete, {.text_symbols = alphabet::dna()}, "01: 1 0 2 3", "GreedyMini");
  check_order(complete, {}, "01: 1 0 1 1");
  check_order("0,1\n1,0\n", {.symbols = four.symbols, .kmers = ranked_kmers::letters}, "0123: 1 0 2 2");
  check_order("1,0\n", four, "0123: 1 0 1 1", "--ranks-of binary");
  check_order("1,0\n", {.symbols = four.symbols, .kmers = ranked_kmers::binary}, "01: 1 0");
  check_order("0,1\n1,2\n3,0\n", four, "0123: 1 2 3 0");
}

BOOST_AUTO_TEST_CASE(a_list_of_ranks_says_whose_they_were_taken_for) {
  const auto at = [](unsigned k) { return order_hints{.symbols = alphabet::dna(), .k = k}; };
  const std::string permutation = "rank\n3\n1\n0\n2\n";
  const std::string with_unranked = "4\n1\n0\n4";
  check_order(permutation, for_dna, "ACGT: 3 1 0 2", "1-mers over ACGT; --ranks-of binary");
  check_order(permutation, at(2), "01: 3 1 0 2", "binary 2-mers; --ranks-of letters");
  check_order(permutation, at(5), "ACGT: 3 1 0 2");
  check_order(permutation, {.symbols = for_dna.symbols, .kmers = ranked_kmers::binary}, "01: 3 1 0 2");
  check_order(permutation, {}, "01: 3 1 0 2", "-a or -s");
  check_order(permutation, {.k = 1}, "ACGT: 3 1 0 2");
  check_order(with_unranked, for_dna, "01: 2 1 0 3");
  check_order(with_unranked, at(5), "01: 2 1 0 3");
  check_order(with_unranked, at(1), "ACGT: 2 1 0 2");
  check_order("\"1,001\"\n\"1,000\"\n5\n", {.symbols = alphabet::digits(3)}, "012: 2 1 0");
  check_order("0\n1\n2\n", for_dna, "", "text:3: the list has 3 ranks");
}

BOOST_AUTO_TEST_CASE(a_scheme_table_keeps_a_title_that_looks_like_a_row_only_if_it_is_whole) {
  const std::string rest = "01,1\n10,0\n11,0\n";
  const reading whole = table_read_from("w,2\n00,0\n" + rest, 2);
  BOOST_TEST((whole.result == "01: 0 1 0 0" && mentions(whole.said, "text:1: skipped the header 'w,2'")));
  BOOST_TEST(mentions(table_read_from("window,pos\nwindow,pos\n", 2).said, "text:2: no rows"));
  BOOST_TEST(mentions(table_read_from("0x,0\n" + rest, 2).said, "window 00 is missing; no row at text:1"));
  BOOST_TEST(mentions(table_read_from("00,about 0\n" + rest, 2).said, "no row at text:1: '00,about 0'"));
  BOOST_TEST(mentions(table_read_from("00,#N/A\n" + rest, 2).said, "text:1: the position '#N/A'"));
}

/// Against whole numbers: a/1000 is written in any of several ways.
BOOST_AUTO_TEST_CASE(written_numbers_compare_as_their_values_do) {
  detail::random_stream random(23);
  for (int round = 0; round < 300; ++round) {
    std::vector<std::int64_t> values;
    std::string text;
    while (values.size() < 64) {
      const std::uint64_t size = random.next() >> (1 + random.below(63U));
      const bool is_negative = random.below(2U) == 0;
      const std::vector<std::string> forms{fmt::format("{}.{:03}", size / 1000, size % 1000),
                                           fmt::format("00{}.{:03}00", size / 1000, size % 1000),
                                           fmt::format("{}e-3", size), fmt::format("0.{:020}E+17", size)};
      text += fmt::format("{},{}{}\n", alphabet::dna().spell(values.size(), 3), is_negative ? "-" : "",
                          forms[random.below(4U)]);
      values.push_back(static_cast<std::int64_t>(size) * (is_negative ? -1 : 1));
    }
    std::string expected = "ACGT:";
    for (const std::int64_t value : values)
      expected +=
          fmt::format(" {}", std::ranges::count_if(values, [&](auto other) { return other < value; }));
    check_order(text, {}, expected);
  }
  for (const char* text : {"-", ".", "e3", "1e", "1..2", "1,02", "1,0245", "0,125", "1,024 000", "5%", "0x1"})
    check_order(fmt::format("A;1\nC;{}\n", text), {}, "", "text:2: the rank");
}

BOOST_AUTO_TEST_CASE(ranks_are_exact_to_fifty_digits_and_refused_past_them) {
  const auto differing_after = [](std::size_t zeros) {
    return fmt::format("A,0.001{0}200\nC,0.001{0}1\n", std::string(zeros, '0'));
  };
  check_order(differing_after(48), {}, "ACGT: 1 0 2 2");
  BOOST_CHECK_EXCEPTION(order_read_from(differing_after(49)), limit_error, [](const limit_error& error) {
    return mentions(error.what(), "text:1: the rank") && mentions(error.what(), "50 significant digits");
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
