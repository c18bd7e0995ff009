// A claim that no proof asserts, or a condition that no cell reaches, cannot fail.
#include <filesystem>
#include <fstream>
#include <regex>
#include <set>
#include <string>

#include <boost/test/unit_test.hpp>

#include <uhs/claims/paper/catalogue.hpp>

namespace uhs::test {
namespace {

std::string code_without_comments(const std::filesystem::path& folder) {
  std::string code;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    std::ifstream file(entry.path());
    for (std::string line; std::getline(file, line);) code += line.substr(0, line.find("//")) + ' ';
  }
  return code;
}

std::string code_of_the_sections() {
  std::string code;
  for (const auto& entry : std::filesystem::directory_iterator(UHS_SOURCE_DIR "/include/uhs/claims")) {
    if (std::filesystem::exists(entry.path() / "section.hpp")) code += code_without_comments(entry.path());
  }
  return code;
}

/// The first group of each match.
std::multiset<std::string> captures(const std::string& text, const char* pattern) {
  std::multiset<std::string> found;
  const std::regex expression(pattern);
  for (std::sregex_iterator match(text.begin(), text.end(), expression), end; match != end; ++match)
    found.insert(match->str(1));
  return found;
}

std::set<std::string>& conditions_reached() {
  static std::set<std::string> texts;
  return texts;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(claims_tests)

BOOST_AUTO_TEST_CASE(the_proofs_assert_each_claim_once) {
  const auto listed = captures(code_of_the_sections(), R"(claim<"[^"]+", (\w+)>)");
  const auto asserted = captures(code_without_comments(UHS_SOURCE_DIR "/proofs/claims"),
                                 R"(static_assert\(\s*holds<\w+, (\w+)>\()");
  BOOST_TEST(listed.size() == claims::list().size());
  BOOST_TEST(asserted == listed, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_proof_grids_reach_every_condition) {
  detail::condition_watcher = [](const counterexample& c) { conditions_reached().emplace(c.quantity); };
  for (const claims::listed_claim& claim : claims::list()) {
    for (const shape cell : cells_of(claim.facts.proof_grid)) claim.check(cell);
  }
  detail::condition_watcher = nullptr;

  const std::string code = code_of_the_sections();
  const auto written = captures(code, R"re(check\.(?:that|equal|at_most|at_least)\([^"]*"([^"]*)"\);)re");
  BOOST_TEST(written.size() == captures(code, R"(\.(that|equal|at_most|at_least)\()").size());
  BOOST_TEST(written.size() == conditions_reached().size());
  for (const std::string& text : written) {
    BOOST_TEST(written.count(text) == 1U, "two conditions have the text: " << text);
    BOOST_TEST(conditions_reached().contains(text), "no proof reaches: " << text);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
