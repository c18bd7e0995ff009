#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(the_claims_page_is_current) {
  const outcome compared = run("uhs claims --markdown | diff - '" UHS_SOURCE_DIR "/docs/claims.md'");
  BOOST_TEST(compared.status == 0, "run: uhs claims --markdown -o docs/claims.md\n" << compared.out);
}

BOOST_AUTO_TEST_CASE(claims_skips_cells_by_name) {
  const auto found = ask("uhs claims odd-long-path -w 200..203");
  BOOST_TEST(
      (found["claims"].size() == 2 && found["claims"][0]["w"] == 201 && found["claims"][0]["holds"] == true));
  BOOST_TEST((found["skipped"].size() == 2 && found["skipped"][0]["w"] == 200));
  BOOST_TEST(
      mentions(run("uhs claims odd-long-path -w 9..13").out, "skipped 2:9..10 2:12 (needs an odd w >= 11)"));
  BOOST_TEST(ask("uhs claims potential-drop -s 2 -w 1000")["claims"][0]["numerical"] == false);
  BOOST_TEST(ask("uhs claims mykkeltveit-bounds -s 6 -w 6")["claims"][0]["holds"] == true);
}

BOOST_AUTO_TEST_CASE(claims_never_passes_on_nothing) {
  refuses("uhs claims odd-long-path -w 12", 2, "odd w");
  refuses("uhs claims one-way -w 60", 3, "limit");
  refuses("uhs claims no-such-claim", 2, "no-such-claim");
  refuses("uhs claims -w 9..2", 2, "range");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
