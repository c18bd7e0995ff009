#include <boost/test/unit_test.hpp>

#include <tools/runtime/solve/path_solver.hpp>
#include <tools/runtime/solve/strategy.hpp>
#include <tools/runtime/solve/trimmer.hpp>
#include <uhs/certificates/refutation.hpp>

#include "support/scratch.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

bool has_refuted(const detail::path_solver& solver, const problem& asked, std::int64_t at_most) {
  const detail::formula clauses(asked, at_most);
  const std::vector<std::int32_t> steps = detail::proof_trimmer::steps_for(asked, at_most, solver.proof());
  return detail::refutation_checker(clauses, steps).refutes();
}

BOOST_AUTO_TEST_CASE(an_atom_and_its_negation_name_one_threshold) {
  using namespace detail::levels;
  for (const int t : {-16, 0, 1, 80, highest_value + 17}) {
    const atom low = at_least(7, t);
    BOOST_TEST((negated(low) == at_most(7, t - 1) && negated(negated(low)) == low));
    BOOST_TEST((threshold_of(low) == t && threshold_of(negated(low)) == t));
    BOOST_TEST((variable_of(negated(low)) == 7U && is_upper_bound(negated(low)) && !is_upper_bound(low)));
  }
}

/// Each answer is checked by code that shares nothing with the solver, so a wrong one cannot pass.
BOOST_AUTO_TEST_CASE(the_path_solver_answers_every_value_with_a_witness_or_a_proof) {
  const std::pair<shape, std::int64_t> least[] = {{{2, 2}, 1},  {{2, 5}, 11}, {{2, 7}, 25}, {{2, 8}, 31},
                                                  {{3, 4}, 10}, {{4, 3}, 9},  {{5, 3}, 12}, {{7, 2}, 6}};
  int seed = 0;
  for (const auto& [s, path] : least) {
    const problem asked = least_path_problem(s);
    for (std::int64_t at_most = std::max<std::int64_t>(0, path - 8); at_most <= path + 2; ++at_most) {
      detail::path_solver solver(asked, {at_most}, {true, ++seed});
      BOOST_TEST_REQUIRE(solver.is_satisfiable([] {}) == (at_most >= path), describe(s) << ": " << at_most);
      if (at_most >= path) {
        BOOST_TEST(std::cmp_less_equal(value_of(asked, solver.witness()).value(), at_most));
        continue;
      }
      BOOST_TEST(has_refuted(solver, asked, at_most), describe(s) << ": " << at_most);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_proof_holds_after_nogoods_have_been_dropped) {
  const problem asked = least_path_problem({2, 10});
  detail::path_solver solver(asked, {53}, {true, 1});
  unsigned conflicts = 0;
  BOOST_TEST_REQUIRE(!solver.is_satisfiable([&] { ++conflicts; }));
  BOOST_TEST_REQUIRE(mentions(solver.proof(), std::string("\0d", 2)), conflicts << " conflicts");
  BOOST_TEST(has_refuted(solver, asked, 53));
}

BOOST_AUTO_TEST_CASE(a_focus_halves_with_each_word_from_its_centre) {
  // 001 leads to 010 and 011, and comes from 000 and 100.
  BOOST_TEST(detail::weights_round({2, 4}, 0b001) == std::vector({0.5, 1.0, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25}),
             boost::test_tools::per_element());
}

/// With its focus left where the conflicts take it, the solver needs several times this effort.
BOOST_AUTO_TEST_CASE(a_moving_focus_finds_a_short_refutation) {
  const problem asked = least_path_problem({2, 13});
  detail::path_solver solver(asked, {85}, {true, 1});
  BOOST_TEST_REQUIRE(!solver.is_satisfiable([&] {
    if (solver.effort() > 40000) BOOST_FAIL("the refutation takes too much effort");
  }));
  BOOST_TEST(has_refuted(solver, asked, 85));
}

BOOST_AUTO_TEST_CASE(a_narrow_band_loses_the_shortest_sets_and_a_wide_one_has_them) {
  const problem asked = least_path_problem({2, 9});
  const auto in_band = [&](double width) {
    detail::path_solver solver(asked, {43, true, detail::level_band{0.8, 0.5, width}}, {});
    return solver.is_satisfiable([] {}) ? value_of(asked, solver.witness()) : std::nullopt;
  };
  BOOST_TEST(!in_band(0.01).has_value());
  BOOST_TEST(in_band(0.2).value() == 43U);
}

BOOST_AUTO_TEST_CASE(the_climb_slows_as_refutations_grow_dear_and_bands_follow_their_cost) {
  using detail::answer;
  detail::path_strategy questions(12, detail::random_stream(1));
  detail::gap left{10, 200};
  const auto refute = [&](std::uint64_t effort) {
    const detail::question put = questions.next(false, left);
    BOOST_TEST(!questions.goes_on(false, put, answer::refuted, effort, left));
    return put.at_most + 1 - std::exchange(left.lower, put.at_most + 1);
  };
  BOOST_TEST(refute(10) == 12);
  BOOST_TEST(refute(100000) > 12);
  BOOST_TEST(refute(1000000) < 4);

  const auto width_after = [&](answer state, std::uint64_t effort) {
    BOOST_TEST(!questions.goes_on(true, questions.next(true, left), state, effort, left));
    return questions.next(true, left).band.value().width;
  };
  const double first = width_after(answer::found, 10);
  const double wider = width_after(answer::refuted, 10);
  BOOST_TEST((first < wider && width_after(answer::open, 1000000) < wider));
  BOOST_TEST(!questions.next(true, {78, 80}).band.has_value());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
