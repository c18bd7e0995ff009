#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

#ifdef UHS_WITH_CADICAL
namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(solve_writes_a_witness_and_a_certificate_that_check_out) {
  const auto found = ask("uhs solve path -a ACGT -k 4 -o set --certificate proof");
  BOOST_TEST(
      (found["optimal"] == true && found["lower"] == 15 && ask("uhs verify set")["remaining_path"] == 15));
  BOOST_TEST(mentions(ask("gzip <proof | uhs check -")["statement"].get<std::string>(), "w = 4 is 15"));
  BOOST_TEST(run("uhs solve path -s 4 -w 4 --threads 1 --certificate - | cmp - proof").status == 0);
  BOOST_TEST(ask("sed '$s/.*/7,/' proof | uhs check -", 1)["holds"] == false);
  refuses("sed '1s/15/14/' proof >other; uhs check other", 2, "other:1");
  refuses("uhs check set", 2, "not a certificate");
  BOOST_TEST(ask("uhs solve scheme -w 3 -k 2 -o table")["density"] == "15/32");
  BOOST_TEST(ask("uhs density table --from table -w 3 -k 2")["density"] == "15/32");
}

BOOST_AUTO_TEST_CASE(solve_stopped_early_proves_both_bounds) {
  const auto found = ask("uhs solve path -w 12 --time-limit 0.3 -o set --certificate proof");
  BOOST_TEST((found["optimal"] == false && ask("uhs verify set")["remaining_path"] == found["upper"]));
  BOOST_TEST(ask("uhs check proof")["lower"] == found["lower"]);
}

BOOST_AUTO_TEST_CASE(solve_refuses_what_it_cannot_encode_or_understand) {
  refuses("uhs solve path -w 30", 3, "limit");
  refuses("uhs solve path -w 17", 3, "limit");
  refuses("uhs solve scheme -w 12 --local", 3, "limit");
  refuses("uhs solve size -w 5", 2, "-L");
  refuses("uhs solve size -w 5 -L 4", 2, "less than w");
  refuses("uhs solve path -w 5 -o x --certificate x", 2, "same file");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
#endif
