#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(no_word_of_a_witness_is_a_member) {
  struct job {
    std::string set, options;
    std::size_t w, path;
  };
  for (const job& asked : {job{"mykkeltveit", "-a ACGT", 31, 8014},
                           {"mykkeltveit", "-s 2 --origin greatest", 8, 32},
                           {"champarnaud", "-a ACGT", 8, 309},
                           {"champarnaud", "-a 'a\\'", 5, 1}}) {
    const auto found = ask(fmt::format("uhs witness {} {} -w {}", asked.set, asked.options, asked.w));
    const auto text = found["witness"].get<std::string>();
    BOOST_TEST((found["path"] == asked.path && found["string_length"] == text.size() &&
                text.size() == asked.path + asked.w - 1));
    std::string words;
    for (std::size_t i = 0; i < asked.path; ++i) words += text.substr(i, asked.w) + '\n';
    put("words", words);
    BOOST_TEST(ask(fmt::format("uhs member --set {} {} $(cat words)", asked.set, asked.options))["members"] ==
               nlohmann::json(std::vector<bool>(asked.path, false)));
  }
  BOOST_TEST(ask("uhs witness mykkeltveit -w 20 --search")["path"] > 400);
  for (const std::string set : {"mykkeltveit", "champarnaud"}) {
    const auto none = ask("uhs witness " + set + " -w 1");
    BOOST_TEST((none["path"] == 0 && none["witness"].get<std::string>().empty()));
  }
}

BOOST_AUTO_TEST_CASE(a_witness_goes_to_its_file_and_the_report_beside_it) {
  BOOST_TEST(output_of("uhs witness champarnaud -a ACG -k 4") == "GCGCAGACA\n");
  const auto report = ask("uhs witness mykkeltveit -w 500 -o string");
  BOOST_TEST((!report.contains("witness") && report["string_length"] == get("string").size() - 1));
  BOOST_TEST((output_of("uhs witness mykkeltveit -w 500 --threads 1") == get("string")));
  BOOST_TEST(mentions(output_of("uhs witness mykkeltveit -w 20 -o string"), "452 words"));
}

BOOST_AUTO_TEST_CASE(a_witness_that_cannot_be_written_is_refused_and_the_old_file_kept) {
  put("string", "old");
  refuses("uhs witness champarnaud -w 1000 -o string", 3, "about 6.55e150 letters");
  refuses("uhs witness champarnaud -a ACGT -k 32 -o string", 3, "-k 32 on 4 letters has 5726534236 letters");
  refuses("uhs witness mykkeltveit -w 20000 -o string", 3, "letters, past the limit of 2^32");
  refuses("uhs witness mykkeltveit -w 101 --search -o string", 3, "w <= 100");
  refuses("uhs witness mykkeltveit -w 65537", 3, "limit");
  refuses("uhs witness champarnaud -w 9 --search", 2, "--search goes with mykkeltveit");
  refuses("uhs witness champarnaud -w 9 --origin least", 2, "--origin goes with mykkeltveit");
  refuses("uhs witness forbidden -w 9", 2, "forbidden");
  refuses("uhs witness mykkeltveit", 2, "required");
#ifndef UHS_SANITIZED  // Sanitizers reserve more address space than any limit allows.
  for (const std::string job :
       {"mykkeltveit -w 5000", "mykkeltveit -s 36 -w 100 --search", "champarnaud -w 58"}) {
    const outcome done = run("ulimit -v 300000; uhs witness " + job + " -o string");
    BOOST_TEST((lacked_memory(done) && mentions(done.err, " needs ")), done.err);
  }
#endif
  BOOST_TEST(get("string") == "old");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
