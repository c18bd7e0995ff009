#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(build_writes_ascending_words_that_verify) {
  BOOST_TEST(run("uhs build mykkeltveit -w 3 --format integers").out == "0\n2\n6\n7\n");
  BOOST_TEST(run("uhs build mykkeltveit -a ACGT -k 7 -o set.txt && sort -c set.txt").status == 0);
  BOOST_TEST(ask("uhs build mykkeltveit -w 2")["words"].dump() == R"(["00","10","11"])");
  const auto found = ask("uhs verify set.txt");
  BOOST_TEST((found["size"] == 2344 && found["remaining_path"] == 111 && found["longest_string"] == 117));
  BOOST_TEST((found["relative_size"] == "293/2048" && found["minimum"] == true));
  BOOST_TEST(run("uhs verify set.txt -L 118").status == 0);
  BOOST_TEST(run("uhs verify set.txt -L 117").status == 1);
  BOOST_TEST(ask("uhs verify --set mykkeltveit -w 6 --origin greatest")["remaining_path"] == 21);
}

BOOST_AUTO_TEST_CASE(a_cycle_is_reported_with_its_period) {
  const auto found = ask(R"(printf '00\n01\n' | uhs verify -)", 1);
  BOOST_TEST((found.at("remaining_path").is_null() && found.at("longest_string").is_null() &&
              found["witness"] == "1"));
}

BOOST_AUTO_TEST_CASE(enumerate_streams_distinct_sets) {
  BOOST_TEST(run("uhs enumerate -w 2 | sort").out == "00 01 11\n00 10 11\n");
  BOOST_TEST(run("uhs enumerate -w 7 --format integers | sort -u | wc -l").out == "18432\n");
  BOOST_TEST(run("uhs enumerate -w 9 | head -1 | wc -w").out == "60\n");
  BOOST_TEST(run("uhs enumerate -w 5 --limit 0; echo $?").out == "0\n");
  BOOST_TEST(ask("uhs enumerate -a 'a\\' -w 5 --limit 7")["sets"].size() == 7U);
}

BOOST_AUTO_TEST_CASE(count_gives_sets_components_and_lengths) {
  const auto found = ask("uhs count -w 5 --lengths");
  BOOST_TEST((found["mds"] == "28" && found["components"] == 1));
  BOOST_TEST(found["lengths"].dump() == R"({"11":20,"12":8})");
}

BOOST_AUTO_TEST_CASE(symmetry_changes_nothing) {
  const std::string size = is_sanitized ? "-s 5 -w 3" : "-w 8";
  BOOST_TEST(ask("uhs count " + size) == ask("uhs count --no-symmetry " + size));
  const auto reduced = ask("uhs range " + size);
  const auto full = ask("uhs range --no-symmetry " + size);
  BOOST_TEST((reduced.at("least") == full.at("least") && reduced.at("greatest") == full.at("greatest")));
}

BOOST_AUTO_TEST_CASE(errors_name_the_cause_in_one_line) {
  refuses("uhs", 2, "command");
  refuses("uhs count -w 0", 2, "at least 1");
  refuses("uhs count -w -3", 2, "whole number");
  refuses("uhs count -w 4 -s 3 -a ACGT", 2, "--sigma");
  refuses("uhs count -w 40", 3, "limit");
  refuses("uhs range -s 4 -w 5", 3, "necklaces");
  refuses("uhs build champarnaud -w 9 --zeros 2", 2, "--zeros");
  refuses("uhs build forbidden -w 8", 2, "w >= 9");
  refuses("uhs verify --set mykkeltveit -s 4 -w 30", 3, "limit");
  refuses("uhs verify absent.txt", 2, "absent.txt");
  refuses(R"(printf 'AC\nGT\nA\n' >bad.txt; uhs verify bad.txt)", 2, "bad.txt:3");
  refuses("uhs count -w 4 -o absent/out.txt", 2, "absent/out.txt");
  refuses("uhs count -w 4 >/dev/full", 3, "No space");
}

BOOST_AUTO_TEST_CASE(a_whole_number_is_decimal_and_may_fill_its_type) {
  const std::string seeded = "uhs build open-syncmer -w 8 --smer 4 --seed ";
  BOOST_TEST(output_of(seeded + "18446744073709551615") != output_of(seeded + "9223372036854775807"));
  BOOST_TEST(run(seeded + "000000000000000000000010").out == output_of(seeded + "10"));
  BOOST_TEST(ask("uhs count -w 4 --threads 4294967295")["mds"] == "30");
  BOOST_TEST(ask("uhs verify --set mykkeltveit -w 4 -L 18446744073709551615")["holds"] == true);
  refuses(seeded + "18446744073709551616", 2, "--seed: 18446744073709551616 is too large");
  refuses("uhs count -w 4294967300", 2, "at most 4294967295");
  for (const std::string text : {"1,000", "1_0", "0x4", "4.0", "1e1", "+4", " 4", "4 ", "[4]", "true"})
    refuses("uhs count -w '" + text + "'", 2, "'" + text + "' is not a whole number");
}

BOOST_AUTO_TEST_CASE(a_time_limit_is_one_positive_decimal) {
  const std::string limited = "uhs optimize -w 4 --goal longest --time-limit ";
  for (const std::string text : {"0.01", ".01", "1e-2"}) BOOST_TEST(ask(limited + text)["size"] == 6);
  for (const std::string text : {"1,5", "1_0", "1.5.2", "2s", "1:30", "0x1", "inf", "nan", " 1", "1e", "[1]"})
    refuses(fmt::format("{}'{}'", limited, text), 2, "'" + text + "' is not a number of seconds");
  for (const std::string text : {"0", "-1", "1e9", "1e999"}) refuses(limited + text, 2, "positive");
}

BOOST_AUTO_TEST_CASE(a_failed_write_leaves_the_old_file) {
  put("set.txt", "old");
  refuses("ulimit -f 4; uhs build champarnaud -w 16 -o set.txt", 3, "set.txt");
  BOOST_TEST(get("set.txt") == "old");
  BOOST_TEST(run("ls -A | grep -c part").out == "0\n");
}

BOOST_AUTO_TEST_CASE(the_version_is_the_projects) {
  const std::string version =
      output_of(R"(sed -n 's/^project(uhs VERSION \([0-9.]*\).*/\1/p' ')" UHS_SOURCE_DIR "/CMakeLists.txt'");
  BOOST_TEST(output_of("uhs --version") == "uhs " + version);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
