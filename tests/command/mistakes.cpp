#include <boost/test/unit_test.hpp>

#include "support/sampling_shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(a_second_file_of_a_set_does_not_pass_for_a_genome) {
  put("a.fa", ">1\nACG\n>2\nTTA\n");
  put("b.fa", ">1\nGGC\n>2\nCAT\n");
  put("b.txt", "GGC\nCAT\n");
  put("g.fa", ">g\nACGGCAT\n");
  put("h.fa", ">h\nTTTACG\n");
  for (const char* line :
       {"uhs sample members -k 3 --from a.fa b.fa g.fa", "uhs sample members -k 3 --from a.fa b.txt g.fa",
        "uhs sample set g.fa -k 3 -w 2 --from=a.fa b.fa",
        "cat b.fa | uhs sample members -k 3 --from a.fa - g.fa",
        "uhs density members -k 3 --from a.fa b.fa --sequence g.fa",
        "uhs density members -k 3 --from a.fa b.fa"}) {
    const outcome done = run(line);
    BOOST_TEST((done.status == 2 && done.out.empty() && mentions(done.err, "a --from of its own")),
               line << " said " << done.err);
  }
  BOOST_TEST(output_of("uhs sample members --from a.fa --from b.fa g.fa") == "g\t0\t3\ng\t2\t5\ng\t4\t7\n");
  BOOST_TEST(output_of("uhs sample members --from a.fa g.fa h.fa") == "g\t0\t3\nh\t1\t4\nh\t3\t6\n");
  BOOST_TEST(output_of("uhs sample members a.fa g.fa --from a.fa") == "1\t0\t3\n2\t0\t3\ng\t0\t3\n");
}

BOOST_AUTO_TEST_CASE(a_record_may_list_a_kmer_on_each_line) {
  put("listed.fa", ">a\nGATTA\nGGCTT\n>b\nTACAG\n");
  BOOST_TEST(ask("uhs verify listed.fa -k 5", 1)["size"] == 3);
  refuses("uhs verify listed.fa", 2,
          "listed.fa:2: this record could be one wrapped word or sequence, or a word of 5 letters");
  put("wrapped.fa", ">a\nGAT\nTA\n>b\nTAC\nAG\n");
  for (const char* length : {"", " -k 5"})
    BOOST_TEST(ask(fmt::format("uhs verify wrapped.fa{}", length), 1)["word_length"] == 5);
  BOOST_TEST(ask("printf '>a\\nGAT\\nTAC\\n' | uhs verify - -k 6", 1)["size"] == 1);
  refuses("printf '>a\\nGATTA\\nGGCT\\nTACAG\\n' | uhs verify - -k 5", 2, ":3: mixed lengths");
}

BOOST_AUTO_TEST_CASE(an_error_shows_the_bytes_of_a_foreign_character) {
  const std::string dash = "\xe2\x80\x93", shown = R"('\xE2\x80\x93')";
  put("in.fa", ">a\nGATTACA" + dash + "TTG\n");
  refuses("uhs sample random -k 3 -w 2 in.fa", 2, "in.fa:2: " + shown + " at position 8");
  put("set.txt", "ACG\nTTA\nA" + dash + "G\n");
  refuses("uhs verify set.txt", 2, "set.txt:3: " + shown);
  put("order.csv", "ACG,1\nTTA,2\nCCC,3\nA" + dash + "G,4\n");
  refuses("uhs density order --from order.csv -w 2", 2, "order.csv:4: " + shown);
}

BOOST_AUTO_TEST_CASE(a_row_of_units_is_blamed_and_not_its_header) {
  for (const char* rows : {"1,ACG,3\n2,CCC,4\n", "k1,ACG,3\nk2,CCC,4\n", "1,010,3\n2,111,4\n"}) {
    put("set.csv", std::string("id,kmer,count\n,,-\n") + rows);
    refuses("uhs verify set.csv", 2, "set.csv:2: column 2 should hold one word");
  }
  refuses("printf 'id,kmer,count\\nk1,,3\\nk2,,4\\n' | uhs verify -", 2, ":2: column 2 should hold one word");
}

BOOST_AUTO_TEST_CASE(sample_warns_of_no_window_and_of_names_that_bed_cannot_carry) {
  const auto said = [&](const std::string& name, const char* text) {
    put("in.fa", '>' + name + '\n' + text + '\n');
    const outcome done = run("uhs sample random -k 3 -w 3 in.fa");
    BOOST_TEST(done.status == 0);
    return done.err;
  };
  BOOST_TEST(said(std::string(255, 'n'), "GATTA") == "");
  BOOST_TEST(mentions(said("s", "GATTNGATT"), "no record holds a window: 5 letters"));
  BOOST_TEST(mentions(said(std::string(256, 'n'), "GATTA"), "past the 255 characters"));
  BOOST_TEST(
      mentions(said("caf\xc3\xa9", "GATTA"), R"(in.fa:1: the name 'caf\xC3\xA9' is not printable ASCII)"));
}

BOOST_AUTO_TEST_CASE(a_count_that_would_take_days_needs_a_checkpoint) {
  for (const char* job :
       {"count -w 10", "range -w 10", "plot lengths -w 9", "count -w 9 --lengths", "count -k 4 --lengths",
        "range -s 7 -w 3 --no-symmetry", "count -w 8 --lengths --no-symmetry"})
    refuses(fmt::format("timeout 20 uhs {}", job), 3, "--estimate");
  refuses("timeout 20 uhs enumerate -w 9 -o all.txt", 3, "--limit");
  BOOST_TEST(run("uhs count -w 10 --checkpoint log & while kill -0 $! && [ ! -s log ]; do sleep 0.01; done; "
                 "kill -KILL $!; wait $!")
                 .status == 137);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
