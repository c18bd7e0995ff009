#include <boost/test/unit_test.hpp>

#include <map>

#include "support/sampling_shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

using rows_by_flags = std::map<std::string, nlohmann::json>;

rows_by_flags rows_of(const nlohmann::json& report) {
  rows_by_flags rows;
  for (const auto& row : report["schemes"]) rows[row["scheme"]] = row;
  return rows;
}

BOOST_AUTO_TEST_CASE(compare_adds_the_flags_that_win_and_density_agrees) {
  const std::string cell = " -a ACGT -k 21 -w 11 --canonical";
  const auto report = ask("uhs compare" + cell);
  const rows_by_flags rows = rows_of(report);
  BOOST_TEST(
      (report["best_lower_bound"] == "1/11" &&
       report["forward_lower_bound"] == ask("uhs density random -a ACGT -k 21 -w 11")["best_lower_bound"]));
  for (const std::string flags : {"open-closed", "open-closed --mod", "random32"})
    BOOST_TEST(rows.at(flags)["density"] == ask(fmt::format("uhs density {}{}", flags, cell))["density"],
               flags);
  BOOST_TEST(rows_of(ask("uhs compare -k 21 -w 11")).at("open-closed --smer 3")["density"] ==
             ask("uhs density open-closed --smer 3 -k 21 -w 11")["density"]);
  // Long k-mers hardly ever tie, so no rule can be clearly better.
  for (const auto& [flags, row] : rows) BOOST_TEST(!mentions(flags, "--ties"), flags);
}

BOOST_AUTO_TEST_CASE(compare_tries_the_tie_rule_that_suits_the_strands) {
  random_stream random(71);
  put("in",
      record_of("s", joined(tied_texts(random, 4, 1000))) + record_of("t", random_word(random, {4, 20000})));
  for (const auto& [kmers, rule] : {std::pair{"-k 9", "robust"}, {"-k 2 --canonical", "majority"}}) {
    const std::string cell = fmt::format(" {} -w 4 --mutate 0.03 --sequence in", kmers);
    const auto report = ask("uhs compare" + cell);
    const rows_by_flags rows = rows_of(report);
    BOOST_TEST(rows.at(fmt::format("random --ties {}", rule))["density"] < rows.at("random")["density"]);
    for (const auto& [flags, row] : rows) {
      const auto alone = ask(fmt::format("uhs density {}{}", flags, cell));
      BOOST_TEST(row["density"] == alone["selected"].get<double>() / alone["positions"].get<double>(), flags);
      BOOST_TEST(row["conservation"] == alone["conservation"], flags);
      const bool has_ties = mentions(flags, "--ties");
      BOOST_TEST(has_ties == mentions(flags, rule), flags);
      BOOST_TEST(row["best_lower_bound"] == (alone.contains("ties") ? "1/4" : report["forward_lower_bound"]),
                 flags);
    }
    const std::string table = output_of("uhs compare" + cell);
    BOOST_TEST((mentions(table, "conservation") && mentions(table, "for the rows without --")));
  }
}

BOOST_AUTO_TEST_CASE(no_row_on_both_strands_is_below_its_own_bound) {
  for (const std::string cell : {"-k 1 -w 2", "-k 3 -w 2", "-k 2 -w 3"}) {
    for (const auto& [flags, row] : rows_of(ask("uhs compare -s 2 --canonical " + cell))) {
      const std::string bound = row["best_lower_bound"];
      BOOST_TEST(
          row["density"].get<double>() * std::stod(bound.substr(bound.find('/') + 1)) >= std::stod(bound),
          flags << ' ' << cell);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
