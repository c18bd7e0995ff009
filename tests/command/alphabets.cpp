#include <regex>

#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
namespace {

void prints_alphabet(const shell& user, const std::string& arguments, const std::string& letters) {
  const std::string text = user.output_of("uhs " + arguments);
  BOOST_TEST(std::regex_search(text, std::regex("(^|\n)alphabet +" + letters + "\n")), arguments);
  BOOST_TEST(user.ask("uhs " + arguments).value("alphabet", "") == letters, arguments);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(every_report_prints_its_alphabet) {
  const auto check = [&](const std::string& arguments) {
    prints_alphabet(*this, arguments, "01");
    prints_alphabet(*this, arguments + " -a XYZ", "XYZ");
  };
  for (const char* arguments :
       {"build mykkeltveit -w 3 -o set.txt", "verify --set mykkeltveit -w 3", "count -w 2", "range -w 2",
        "count -w 2 --estimate", "witness champarnaud -w 4 -o string.txt", "extend -w 3 -L 6 -o set.txt",
        "optimize -w 2 --goal longest -o set.txt", "density sus-anchor -w 2"})
    check(arguments);
#ifdef UHS_WITH_CADICAL
  check("solve path -w 2");
#endif
  prints_alphabet(*this, "member --set mykkeltveit 0110", "01");
  prints_alphabet(*this, "compare -k 2 -w 2 -s 2", "01");
  BOOST_TEST(ask("uhs enumerate -w 2").value("alphabet", "") == "01");
}

BOOST_AUTO_TEST_CASE(a_command_that_takes_dna_unasked_says_so) {
  put("read.fa", ">r\nGATTACAGGCTT\n");
  prints_alphabet(*this, "member --set mykkeltveit GATT", "ACGT");
  prints_alphabet(*this, "density random -k 2 -w 2 --sequence read.fa", "ACGT");
  prints_alphabet(*this, "compare -k 2 -w 2", "ACGT");
  BOOST_TEST(ask("uhs sample random -k 2 -w 2 read.fa").value("alphabet", "") == "ACGT");

  // Versions of CLI11 break the lines of --help differently.
  const auto help_of_sigma = [&](const std::string& command) {
    return output_of("uhs " + command + R"( --help | tr -s '\n ' ' ' | grep -o 'Alphabet size[^)]*)')");
  };
  for (const char* command : {"member", "density", "plot"})
    BOOST_TEST(mentions(help_of_sigma(command), "DNA"), command);
  for (const char* command : {"sample", "compare"})
    BOOST_TEST(mentions(help_of_sigma(command), "(default: DNA)"), command);
  BOOST_TEST(mentions(help_of_sigma("count"), "(default: 2, or DNA with -k)"));
}

BOOST_AUTO_TEST_CASE(k_without_an_alphabet_or_a_file_means_dna) {
  for (const std::string arguments :
       {"build mykkeltveit -k 3 -o set.txt", "verify --set mykkeltveit -k 3", "count -k 2",
        "range --kmer-length 2", "witness champarnaud -k 4 -o string.txt", "extend -k 3 -L 6 -o set.txt",
        "optimize -k 2 --goal longest -o set.txt", "density random -k 2 -w 2",
        "density members --set closed-syncmer -k 5"}) {
    prints_alphabet(*this, arguments, "ACGT");
    prints_alphabet(*this, arguments + " -s 4", "0123");
  }
  BOOST_TEST(output_of("uhs plot embedding -k 2") == output_of("uhs plot embedding -w 2 -a ACGT"));
  put("binary.txt", "00\n01\n11\n");
  for (const char* arguments : {"verify binary.txt -k 2", "density set --from binary.txt -k 2 -w 2",
                                "member --set mykkeltveit -k 2 01"})
    prints_alphabet(*this, arguments, "01");
#ifdef UHS_WITH_CADICAL
  prints_alphabet(*this, "solve path -k 2", "ACGT");
  prints_alphabet(*this, "solve size -k 2 -L 5", "ACGT");
  prints_alphabet(*this, "solve scheme -k 2 -w 2", "01");
#endif
}

BOOST_AUTO_TEST_CASE(an_alphabet_may_be_named_in_any_case) {
  for (const auto& [name, letters] : {std::pair{"dna", "ACGT"},
                                      {"DNA -s 4", "ACGT"},
                                      {"Rna", "ACGU"},
                                      {"binary", "01"},
                                      {"PROTEIN", "ACDEFGHIKLMNPQRSTVWY"},
                                      {"amino", "ACDEFGHIKLMNPQRSTVWY"},
                                      {"AND", "AND"}})
    prints_alphabet(*this, fmt::format("verify --set mykkeltveit -w 2 -a {}", name), letters);
}

BOOST_AUTO_TEST_CASE(the_letters_that_a_stored_set_states_are_no_name) {
  put("set.json", R"({"sigma":3,"word_length":1,"alphabet":"DNA","size":3,"words":["D","N","A"]})");
  prints_alphabet(*this, "verify set.json --emit-header set.hpp", "DNA");
  prints_alphabet(*this, "verify set.hpp", "DNA");
}

BOOST_AUTO_TEST_CASE(only_an_alphabets_own_codes_for_the_unknown_are_gaps) {
  const auto line = [](const char* alphabet, const std::string& text) {
    return fmt::format("printf '>s\\n{}\\n' | uhs sample lexicographic -k 2 -w 1 -a {} -", text, alphabet);
  };
  for (const auto& [alphabet, two, gaps, others] : {std::tuple{"dna", "AC", "RYSWKMBDHVNXn-", "EOZ"},
                                                    {"TGCA", "AC", "RN", "E"},
                                                    {"ACGTN", "AC", "R", "E"},
                                                    {"protein", "MK", "BJOUXZx*", "1"},
                                                    {"RY", "RY", "NX", "ACGTS"},
                                                    {"ACG", "AC", "N", "TUR"},
                                                    {"HP", "HP", "X", "ANB"}}) {
    for (const char gap : std::string_view(gaps))
      BOOST_TEST(output_of(line(alphabet, std::string(two) + gap + two)) == "s\t0\t2\ns\t3\t5\n",
                 alphabet << gap);
    for (const char other : std::string_view(others))
      refuses(line(alphabet, std::string(two) + other + two), 2,
              fmt::format(":2: '{}' at position 3", other));
  }
}

BOOST_AUTO_TEST_CASE(a_length_is_neither_guessed_nor_taken_for_another) {
  put("in", ">s\nGATTACAGGCTT\n");
  for (const char* scheme : {"random", "lexicographic", "open-closed --mod"}) {
    refuses(fmt::format("uhs sample {} -w 3 in", scheme), 2, "-k is required");
    refuses(fmt::format("uhs density {} -w 3", scheme), 2, "-k is required");
  }
  refuses("uhs sample random -k 3 --word-length 4 in", 2, "--word-length");
  for (const char* flag : {"-k", "--word-length"})
    refuses(fmt::format("uhs plot density {} 21", flag), 2, "give only the window");
  refuses("uhs solve scheme --word-length 3", 2, "no --word-length");
  refuses("uhs solve path --window 3", 2, "--window go with scheme");
  refuses("uhs count -w 3 -k 3", 2, "excludes");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
