#include <boost/test/unit_test.hpp>

#include <set>
#include <sstream>

#include <uhs/core/random.hpp>
#include <uhs/core/strands.hpp>

#include "support/sampling_shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(the_strands_mirror_each_other_and_no_window_is_left_out) {
  random_stream random(31);
  letters text = random_word(random, {4, 700});
  const letters back = reverse_complement(letter_view(text).last(50), 4);
  text.insert(text.end(), back.begin(), back.end());
  for (unsigned i = 0; i < 300; ++i) text.push_back(static_cast<letter>(i < 150 ? 0 : i % 2 * 3));
  put("here", ">s\n" + dna_of(text) + '\n');
  put("there", ">s\n" + dna_of(reverse_complement(text, 4)) + '\n');
  const auto starts = [&](const std::string& line) {
    const nlohmann::json report = ask(line);
    std::set<std::size_t> found;
    for (const auto& interval : report["intervals"]) found.insert(interval[1].get<std::size_t>());
    return found;
  };
  for (const std::string scheme : {"random", "random32", "lexicographic", "decycling", "double-decycling",
                                   "miniception", "open-closed"}) {
    for (const auto& [k, w, mod] :
         {std::tuple{21U, 11U, ""}, {16U, 9U, " --mod"}, {8U, 4U, ""}, {15U, 6U, " --mod"}}) {
      const std::string job = fmt::format("uhs sample {}{} --canonical -k {} -w {}", scheme, mod, k, w);
      std::set<std::size_t> mirrored;
      for (const std::size_t start : starts(job + " there")) mirrored.insert(text.size() - k - start);
      BOOST_TEST((starts(job + " here") == mirrored), job);
      std::size_t uncovered = 0;
      mirrored.insert(text.size() - k + 1);
      for (const std::size_t start : mirrored) {
        BOOST_TEST_REQUIRE(start < uncovered + w, job);
        uncovered = start + 1;
      }
    }
  }
  refuses("uhs sample sus-anchor --canonical -w 9 here", 2, "no canonical form");
}

BOOST_AUTO_TEST_CASE(selections_depend_on_neither_threads_nor_vectors) {
  random_stream random(32);
  put("in", ">long\n" + dna_of(random_word(random, {4, 200000})) + "N\n>short\n" +
                dna_of(random_word(random, {4, 90})) + '\n');
  for (const std::string scheme : {"random", "double-decycling --canonical", "open-closed --mod"}) {
    const std::string job = "uhs sample " + scheme + " -k 21 -w 11 in --threads ";
    const std::string first = run(job + "1").out;
    BOOST_TEST(mentions(first, "short\t"));
    BOOST_TEST((run("UHS_VECTORS=avx2 " + job + "2").out == first), scheme);
    BOOST_TEST((run("UHS_VECTORS=none " + job + "3").out == first), scheme);
  }
}

BOOST_AUTO_TEST_CASE(a_guarantee_can_be_lost_by_lookup_but_not_by_a_closed_set) {
  // 11 is listed, but a tool looks it up as 00.
  put("set", "01\n10\n11\n");
  BOOST_TEST(ask("uhs verify set --canonical")["remaining_path"] == 0);
  BOOST_TEST(ask("uhs verify set --canonical-lookup", 1)["decycling"] == false);
  for (const std::string cell : {"-a ACGT -k 5 -L 12", "-a ACGT -k 5 -L 13", "-a ACGT -k 4 -L 5",
                                 "-s 2 -k 7 -L 20", "-s 3 -k 1 -L 4"}) {
    const auto made = ask("uhs extend --canonical -o closed " + cell);
    for (const char* lookup : {" --canonical", " --canonical-lookup"})
      BOOST_TEST(ask("uhs verify closed " + cell + lookup)["size"] == made["size"], cell);
  }
  refuses("uhs extend --canonical -a XY -k 3 -L 9", 2, "both strands need");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
