#include <set>

#include <boost/test/unit_test.hpp>

#include <uhs/claims/grid.hpp>
#include <uhs/claims/paper/catalogue.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(claims_tests)

BOOST_AUTO_TEST_CASE(run_time_agrees_with_the_compiler_on_every_proof_cell) {
  std::set<std::string_view> ids;
  for (const auto& [id, check, facts] : claims::list()) {
    BOOST_TEST(ids.insert(id).second, id);
    BOOST_TEST(!facts.numerical(), id);
    for (const std::string_view grid : {facts.proof_grid, facts.deep_grid}) {
      for (const shape cell : cells_of(grid)) BOOST_TEST(check(cell).holds(), id << " at " << describe(cell));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_cell_of_any_size_is_skipped_or_holds) {
  for (const auto& [id, check, facts] : claims::list()) {
    for (const shape cell : {shape{2, 1}, {5, 1}, {17, 1}, {5, 2}, {5, 3}, {36, 41}, {7, 2500}}) {
      const verdict found = check(cell);
      BOOST_TEST(found.holds() == found.skipped.empty(), id << " at " << describe(cell));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_verdict_needs_a_case_and_keeps_the_first_failure) {
  claims::checker check;
  BOOST_TEST(!check.result().holds());
  check.next_word(19, 3);
  BOOST_TEST(check.result().holds());
  check.at_most(7, 5, "size");
  check.equal(1, 2, "later");
  BOOST_TEST(!check.result().holds());
  BOOST_TEST(describe(*check.result().failure, alphabet::dna()) ==
             "word CAT: size: expected at most 5, actual 7");
}

BOOST_AUTO_TEST_CASE(grids_and_ranges_are_read_strictly) {
  BOOST_TEST((cells_of("2:8..12/2 3..4:5") == std::vector<shape>{{2, 8}, {2, 10}, {2, 12}, {3, 5}, {4, 5}}));
  for (const char* bad : {"", "5..", "9..2", "2-5", "1..4/0", "99999999999"})
    BOOST_CHECK_THROW(parse_range(bad), input_error);
}

BOOST_AUTO_TEST_CASE(a_grid_is_spelled_by_its_axes) {
  const auto spelled = [](std::string_view grid, grid_axes axes) {
    const std::vector<char> text = spelled_grid(grid, axes);
    return std::string(text.begin(), text.end());
  };
  BOOST_TEST(spelled("2:1..3 2:9 3..4:2..6/2", grid_axes::sigma_and_w) ==
             "sigma = 2, w = 1..3, 9; sigma = 3..4, w = 2..6 by 2");
  BOOST_TEST(spelled("3:1..4", grid_axes::sigma_and_d) == "sigma = 3, d = 1..4");
  BOOST_TEST(spelled("2:8 2:12", grid_axes::w_alone) == "w = 8, 12");
  BOOST_TEST(spelled("2:21", grid_axes::w_onwards) == "every w >= 21");
}

BOOST_FIXTURE_TEST_CASE(each_claim_is_listed_with_the_cells_of_its_proof, shell) {
  const nlohmann::json rows = ask("uhs claims --list").at("claims");
  BOOST_TEST_REQUIRE(rows.size() == claims::list().size());
  auto row = rows.begin();
  for (const auto& [id, check, facts] : claims::list()) {
    const std::vector<char> cells = spelled_grid(facts.proof_grid, facts.axes);
    const auto covers = (row++)->at("covers").get<std::string>();
    BOOST_TEST(mentions(covers, {cells.begin(), cells.end()}), id << " covers " << covers);
  }
}

BOOST_AUTO_TEST_CASE(a_claim_whose_cells_omit_sigma_does_not_depend_on_it) {
  unsigned compared = 0;
  for (const auto& [id, check, facts] : claims::list()) {
    if (facts.axes == grid_axes::sigma_and_w || facts.axes == grid_axes::sigma_and_d) continue;
    for (const shape cell : cells_of(facts.proof_grid)) {
      const verdict wider = check({5, cell.w});
      BOOST_TEST((wider.holds() && wider.cases == check(cell).cases), id << " at w = " << cell.w);
      ++compared;
    }
  }
  BOOST_TEST(compared > 0U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
