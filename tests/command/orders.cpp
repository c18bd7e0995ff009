#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

/// As GreedyMini writes them: 64 bits each, the low byte first.
std::string packed_numbers(std::initializer_list<char> numbers) {
  std::string bytes;
  for (const char number : numbers) bytes += number + std::string(7, '\0');
  return bytes;
}

BOOST_AUTO_TEST_CASE(an_order_comes_from_either_kind_of_file) {
  const auto lexicographic = ask("uhs density lexicographic -k 2 -w 3")["density"];
  put("a.gm", packed_numbers({4, 0, 1, 2, 3}));
  put("a.csv", "k-mer,rank\n11,30\n00,0\n01,10\n10,20\n");
  put("b.csv", "01,0\n");
  BOOST_TEST(ask("uhs density order --from a.gm -w 3")["density"] == lexicographic);
  BOOST_TEST(ask("uhs density order --from a.csv -w 3")["density"] == lexicographic);
  BOOST_TEST(ask("uhs density order --from b.csv -w 3")["density"] != lexicographic);
}

BOOST_AUTO_TEST_CASE(a_damaged_order_is_refused_with_its_cause) {
  for (const auto& [bytes, cause] : {std::pair{packed_numbers({4, 0, 1, 2}), "cut short"},
                                     {packed_numbers({3, 0, 1, 2}), "starts with 2^k"},
                                     {packed_numbers({4, 0, 1, 2, 3, 0}), "goes on after"},
                                     {packed_numbers({4, 0, 1, 1, 3}), "two k-mers have the rank 1"},
                                     {packed_numbers({4, 0, 1, 2, 9}), "rank 9"}}) {
    put("a.gm", bytes);
    refuses("uhs density order --from a.gm -w 3", 2, cause);
  }
  put("a.csv", "00,0\n01,1\n00,2\n");
  refuses("uhs density order --from a.csv -w 3", 2, "a.csv:3");
}

BOOST_AUTO_TEST_CASE(compare_ranks_what_density_measures) {
  put("in", ">s\nCACTGCTGTACCTCTTCTGGATCAGCATTACGACTTTAGGCAGCATCGAGGGACTAC\n");
  const auto report = ask("uhs compare -k 9 -w 4 --sequence in");
  BOOST_TEST(report["schemes"].size() >= 13);
  double previous = 0;
  for (const auto& row : report["schemes"]) {
    const auto alone = ask("uhs density " + row["scheme"].get<std::string>() + " -k 9 -w 4 --sequence in");
    const double density = row["density"];
    BOOST_TEST(density == alone["selected"].get<double>() / alone["positions"].get<double>(),
               boost::test_tools::tolerance(1e-5));
    BOOST_TEST(density >= previous);
    previous = density;
  }
  BOOST_TEST(mentions(run("uhs plot density -w 3").out, "<svg"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
