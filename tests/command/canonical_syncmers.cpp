#include <boost/test/unit_test.hpp>

#include <set>

#include "support/sampling_shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(canonical_syncmers_are_one_set_on_both_strands_and_in_every_command) {
  random_stream random(41);
  const letters text = joined(tied_texts(random, 4, 100));
  put_both_strands(*this, text);
  std::string kmers;
  for (std::size_t i = 0; i + 6 <= text.size(); ++i) kmers += ' ' + dna_of(text).substr(i, 6);
  for (const std::string kind : {"closed", "open"}) {
    for (const unsigned s : {2U, 3U}) {
      const std::string set = fmt::format("canonical-{}-syncmer --smer {} -a ACGT -k 6 --seed 3", kind, s);
      const std::vector<std::size_t> starts = starts_of(*this, "uhs sample members here --set " + set);
      BOOST_TEST(
          starts == mirrored(starts_of(*this, "uhs sample members there --set " + set), 6, text.size()), set);
      const std::set<std::string> built = ask("uhs build " + set)["words"];
      const std::vector<bool> answers = ask(fmt::format("uhs member --set {}{}", set, kmers))["members"];
      for (std::size_t i = 0; i < answers.size(); ++i) {
        BOOST_TEST_REQUIRE(answers[i] == std::ranges::binary_search(starts, i), set);
        BOOST_TEST_REQUIRE(answers[i] == built.contains(kmers.substr(7 * i + 1, 6)), set);
      }
    }
  }
  BOOST_TEST(ask("uhs verify --set canonical-closed-syncmer -a ACGT -k 7 --smer 3 --canonical-lookup")
                 ["remaining_path"] <= 3);
  refuses("uhs build canonical-open-syncmer -a ACGT -k 6 --format header", 2, "is not decycling");
  refuses("uhs build canonical-open-syncmer -a XYZ -k 6", 2, "both strands need");
}

BOOST_AUTO_TEST_CASE(canonical_syncmers_are_as_rare_as_those_of_one_strand) {
  for (const auto& [set, expected] : {std::pair{"closed-syncmer --smer 16", 0.4},
                                      {"open-syncmer --smer 16", 0.2},
                                      {"open-syncmer --smer 15", 2.0 / 6}}) {
    const double found =
        ask(fmt::format("uhs density members -a ACGT -k 20 --set canonical-{}", set))["density"];
    BOOST_TEST(std::abs(found - expected) < 0.002, set);
  }
}

BOOST_AUTO_TEST_CASE(on_both_strands_the_usual_smer_has_a_middle_and_syncmers_are_canonical) {
  random_stream random(42);
  put("in", record_of("s", random_word(random, {4, 2000})));
  for (const auto& [usual, spelled] :
       {std::pair{"sample open-closed --canonical -k 21 -w 11 in",
                  "sample open-closed --canonical -k 21 -w 11 --smer 5 in"},
        {"sample open-closed --canonical -k 20 -w 11 in",
         "sample open-closed --canonical -k 20 -w 11 --smer 4 in"},
        {"sample open-closed --canonical --mod -k 20 -w 11 in",
         "sample open-closed --canonical --mod -k 20 -w 11 --smer 5 in"},
        {"sample open-closed -k 21 -w 11 in", "sample open-closed -k 21 -w 11 --smer 4 in"},
        {"build canonical-open-syncmer -k 5", "build canonical-open-syncmer -k 5 --smer 3"},
        {"sample members --set open-syncmer --canonical -k 9 in",
         "sample members --set canonical-open-syncmer -k 9 --smer 5 in"},
        {"sample members --set closed-syncmer --canonical -k 9 in",
         "sample members --set canonical-closed-syncmer -k 9 --smer 4 in"},
        {"verify --set closed-syncmer --canonical -k 7",
         "verify --set canonical-closed-syncmer --canonical -k 7"}})
    BOOST_TEST((output_of(fmt::format("uhs {}", usual)) == output_of(fmt::format("uhs {}", spelled))), usual);
}

BOOST_AUTO_TEST_CASE(only_an_smer_of_the_users_own_that_has_no_middle_gets_a_note) {
  put("in", ">s\nCACTGCTGTACCTCTTCTGGATCAGCATTACGACTTTAGGCAGC\n");
  for (const auto& [line, advice] :
       {std::pair{"sample open-closed --canonical -k 21 -w 11 in", ""},
        {"sample open-closed --canonical -k 21 -w 11 --smer 5 in", ""},
        {"sample open-closed --canonical -k 21 -w 11 --smer 4 in", "k - s = 21 - 4"},
        {"sample open-closed -k 21 -w 11 --smer 4 in", ""},
        {"density open-closed --canonical --mod -k 20 -w 11 --smer 4 --sequence in", "t - s = 9 - 4"},
        {"sample members --set open-syncmer --canonical -k 9 --smer 4 in", "k - s = 9 - 4"},
        {"sample members --set canonical-closed-syncmer -k 9 --smer 4 in", ""},
        {"build canonical-open-syncmer -k 5", ""},
        {"member --set canonical-open-syncmer --smer 4 GATTACA", "k - s = 7 - 4"},
        {"compare --canonical -k 21 -w 11 --sequence in", ""}}) {
    const outcome done = run(fmt::format("uhs {}", line));
    BOOST_TEST((done.status == 0 && mentions(done.err, advice)), line << " said " << done.err);
    BOOST_TEST(std::ranges::count(done.err, '\n') == (*advice == '\0' ? 0 : 1), line);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
