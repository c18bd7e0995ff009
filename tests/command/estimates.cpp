#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(an_estimate_has_its_intervals_and_its_released_keys) {
  const auto found = ask("uhs count -s 3 -w 4 --estimate --time-limit 1");
  for (const char* key : {"about_nodes", "about_components", "about_mds", "core_seconds"})
    BOOST_TEST(found[key] > 0, key);
  BOOST_TEST((found["estimate"] == true && found["mds_reliable"].is_boolean()));
  BOOST_TEST(
      (found["mds_interval"][0] < found["about_mds"] && found["about_mds"] < found["mds_interval"][1]));
  BOOST_TEST(found["about_mds"].get<double>() == 953100.0, boost::test_tools::tolerance(0.5));
  BOOST_TEST(ask("uhs count -w 6 --estimate")["mds_interval"] == nlohmann::json({68288, 68288}));
  const auto ranged = ask("uhs range -w 6 --estimate");
  BOOST_TEST(
      (ranged["components_interval"] == nlohmann::json({273, 273}) && !ranged.contains("mds_interval")));
}

BOOST_AUTO_TEST_CASE(an_estimate_owns_up_to_uneven_samples_and_to_its_limits) {
  const outcome rough = run("uhs count -s 5 -w 4 --estimate --time-limit 0.01");
  BOOST_TEST((rough.status == 0 && mentions(rough.out, "too uneven") && mentions(rough.err, "--time-limit")));
  refuses("uhs count -w 12 --estimate", 3, "1024");
  refuses("uhs count -w 6 --time-limit 1", 2, "--estimate");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
