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
  BOOST_TEST(found["lower"].get<int>() >= 11);
  // With a limit each refutation is trimmed as it comes.
  BOOST_TEST(ask("uhs solve path -w 8 --time-limit 600 --certificate proof")["optimal"] == true);
  BOOST_TEST(ask("uhs check proof")["lower"] == 31);
}

BOOST_AUTO_TEST_CASE(solve_starts_from_the_best_set_known_unless_told_not_to) {
  const std::string at_once = "uhs solve path --time-limit 0.000001 ";
  BOOST_TEST(ask(at_once + "-w 12")["upper"] == 80);
  BOOST_TEST(ask(at_once + "-s 3 -w 7")["upper"] == 50);
  BOOST_TEST(ask(at_once + "-w 12 --from-scratch")["upper"] > 100);
  BOOST_TEST(ask("uhs solve path -w 9 --from-scratch")["statement"] ==
             ask("uhs solve path -w 9")["statement"]);
  refuses("uhs solve size -w 5 -L 8 --from-scratch", 2, "path alone");
}

BOOST_AUTO_TEST_CASE(solve_needs_no_formula_where_the_free_bounds_meet) {
  const auto found = ask("uhs solve size -w 13 -L 5000 -o set --certificate proof");
  BOOST_TEST((found["optimal"] == true && found["upper"] == ask("uhs verify set -L 5000")["size"]));
  BOOST_TEST(ask("uhs check proof")["lower"] == 632);
  BOOST_TEST(ask("uhs solve size -a ACGT -k 8 -L 1000000000")["optimal"] == true);
  refuses("uhs solve size -w 17 -L 200", 3, "limit of 2^25");
}

BOOST_AUTO_TEST_CASE(the_environment_cannot_change_the_format_of_the_solvers_proof) {
  const std::string job = "uhs solve size -w 6 -L 12 --certificate -";
  const outcome plain = run(job);
  BOOST_TEST(mentions(plain.out, "is 18"));
  for (const std::string setting : {"BINARY=0 ", "LRAT=1 ", "FRAT=1 ", "VERIPB=1 ", "FACTOR=1 "})
    BOOST_TEST((run(fmt::format("CADICAL_{}{}", setting, job)).out == plain.out), setting);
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
