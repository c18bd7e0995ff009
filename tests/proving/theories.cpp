#include <boost/test/unit_test.hpp>

#include <uhs/claims/tie.hpp>
#include <uhs/proving/counting.hpp>
#include <uhs/proving/listing.hpp>

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(proving_tests)

struct small_theory : logic::theory {
  const logic::term n = whole("n");
  const logic::term w = whole("w");
  const logic::term y = real("y");
  const logic::function f = declare("f", logic::domain::whole);
  const logic::definition length = define("length", "", {w >= 3});
  const logic::definition rises =
      assume_step("rises", "", {for_all({n}, {n >= 0, n < w}, f(n + 1) > f(n)), f(0) == 0});
};

BOOST_AUTO_TEST_CASE(the_search_finds_multipliers_exactly_when_there_are_any) {
  small_theory t;
  const logic::theorem above = t.assume(2 * t.n > t.w);
  const logic::theorem equal = t.assume(3 * t.y == t.w + 1);
  const auto follows = [&](const logic::fact& goal) {
    try {
      return identical(logic::linear(goal, {above, equal, t.length}).conclusion(), goal);
    } catch (const input_error&) {
      return false;
    }
  };
  BOOST_TEST(
      (follows(t.n >= 2) && follows(2 * t.n >= 3 * t.y) && follows(t.y > 1) && follows(t.w == 3 * t.y - 1)));
  BOOST_TEST(
      (!follows(t.n >= 3) && !follows(2 * t.n > 3 * t.y) && !follows(3 * t.y > 4) && !follows(t.w == 3)));
}

BOOST_AUTO_TEST_CASE(a_result_lists_just_what_it_rests_on) {
  small_theory t;
  const logic::theorem first = logic::use(t.rises[0], {0}, {t.length});
  BOOST_CHECK_THROW(t.record({}, {t.rises}, {first}), input_error);
  BOOST_CHECK_THROW(t.record({}, {t.length, t.rises}, {t.length[0]}), input_error);
  BOOST_CHECK_THROW(t.record({}, {t.length}, {t.length[0] * t.assume(t.y > 0)}), input_error);
  BOOST_CHECK_THROW(t.record({}, {t.length, t.length}, {t.length[0] * t.assume(t.y > 0)}), input_error);
  t.record({"first", "", ""}, {t.length, t.rises}, {first * t.pi_above});
  const logic::listed_result listed = logic::list_results(t).at(0);
  BOOST_TEST((listed.axioms == std::vector<std::string>{"pi"} &&
              listed.whole == std::vector<std::string>{"w", "f"}));
  BOOST_TEST(listed.hypotheses.at(1).statements ==
             std::vector<std::string>{"for all whole n: if n >= 0 and n < w, then f(n + 1) > f(n)"});
}

/// Hypotheses and premises can be taken by their numbers, and facts handed to each step.
struct odd_sums_by_hand : logic::theory {
  const logic::term n = whole("n");
  const logic::function sum = declare("sum", logic::domain::whole);
  const logic::definition sums =
      define("sums", "", {sum(0) == 0, for_all({n}, {n >= 0}, sum(n + 1) == sum(n) + 2 * n + 1)});
  const logic::result is_square = record(
      {}, {sums},
      {induct(
          for_all({n}, {n >= 0}, sum(n) == n * n), [&](logic::premises) { return sums[0]; },
          [&](logic::premises h, const logic::theorem& before) {
            return linear(sum(n + 1) == (n + 1) * (n + 1), {use(before, {}, {h[0]}), use(sums[1], {n}, {h})});
          })});
};

BOOST_AUTO_TEST_CASE(a_proof_can_number_its_clauses_and_hand_round_its_premises) {
  BOOST_TEST(logic::is_proved<odd_sums_by_hand>());
  const odd_sums_by_hand t;
  BOOST_TEST(logic::list_results(t).at(0).conclusions.at(0) ==
             "for all whole n: if n >= 0, then sum(n) = n^2");
}

BOOST_AUTO_TEST_CASE(statements_are_printed_as_they_were_written) {
  small_theory t;
  const logic::printer print(t);
  const auto& [n, w, y] = std::tuple(t.n, t.w, t.y);
  BOOST_TEST(print.text(n <= (y - 1) * (3 * w * w * w / 2 + 4 * w * w)) == "n <= w^2 (y - 1) (3 w + 8)/2");
  BOOST_TEST(print.text(n * y * y + n * y * w - n * w > 2) == "n (w y + y^2 - w) > 2");
  BOOST_TEST(print.text(-y - 1 < t.sin(2 * t.pi * t.inverse(w) * (n + 1))) == "-y - 1 < sin(2 pi (n + 1)/w)");
  BOOST_TEST(print.text(t.inverse(w + 1) / 2 == t.inverse(t.inverse(w))) == "1/(2 (w + 1)) = 1/(1/w)");
  BOOST_TEST(print.text(t.for_all({n, w, y}, {}, logic::fact{n - y, logic::relation::not_negative})) ==
             "for all whole n, w, real y: 0 >= y - n");
}

BOOST_AUTO_TEST_CASE(brackets_and_powers_are_printed_in_their_notation) {
  logic::words t;
  const logic::printer print(t);
  BOOST_TEST(print.text(t.when(t.n < t.i) * t.when(t.c == 2)) == "[i >= n + 1] [c = 2]");
  BOOST_TEST(print.text(t.power(t.n) * t.power(t.n) * t.raised(t.p + 1, t.n - 1)) ==
             "(p + 1)^(n - 1) (sigma^n)^2");
}

BOOST_AUTO_TEST_CASE(a_result_with_two_symbols_of_one_name_is_not_printed) {
  small_theory t;
  t.record({}, {t.length}, {t.have(t.w > 0)});
  const logic::term other = t.whole("w");
  BOOST_TEST(logic::list_results(t).size() == 1U);
  t.record({}, {t.length}, {t.have(t.w > 0) * logic::square(other)});
  BOOST_CHECK_THROW(logic::list_results(t), input_error);
}

BOOST_AUTO_TEST_CASE(each_hypothesis_is_listed_as_what_it_is) {
  using enum logic::hypothesis_kind;
  small_theory t;
  const logic::function twice = t.abbreviate("twice", "", {t.n}, 2 * t.n);
  const logic::function of_f = t.abbreviate("of_f", "", {t.n}, t.f(t.n));
  const logic::function helper = t.recursive("helper", logic::domain::whole, {t.n}, 0,
                                             [&](const logic::function& self) { return self(t.n); });
  const logic::definition wide = t.define("wide", "", {twice(t.w) > 7});
  const logic::definition some = t.any("some", "", {t.f(1) > 0});
  const logic::definition halves = t.define("halves", "", {t.for_all({t.n}, {}, t.f(t.n) == t.n / 2)});
  const logic::definition hidden = t.define("hidden", "", {of_f(2) > 0});
  t.record({}, {t.rises, wide, some, halves, hidden},
           {wide[0].plus(t.unfold(helper(0)), 0), t.rises[1], some[0], halves[0], hidden[0]});
  const logic::listed_result listed = logic::list_results(t).at(0);
  std::vector<std::pair<std::string, logic::hypothesis_kind>> kinds;
  kinds.reserve(listed.hypotheses.size());
  for (const logic::listed_statements& each : listed.hypotheses) kinds.emplace_back(each.name, each.kind);
  BOOST_TEST((kinds == decltype(kinds){{"rises", assumed_step},
                                       {"twice", checked_definition},
                                       {"of_f", checked_definition},
                                       {"wide", range},
                                       {"some", object},
                                       {"halves", assumed_step},
                                       {"hidden", assumed_step}}));
}

/// So the list does not rest on `record`, or on the groups that a theory keeps.
BOOST_AUTO_TEST_CASE(what_the_kernel_says_a_result_rests_on_is_listed_without_record) {
  small_theory t;
  const logic::theorem small = t.assume(t.w <= 0);
  const logic::listed_result listed = detail::list_result(t, {{&small, 1}, {}});
  BOOST_TEST_REQUIRE(listed.hypotheses.size() == 1U);
  BOOST_TEST((listed.hypotheses[0].kind == logic::hypothesis_kind::assumed_step &&
              listed.hypotheses[0].statements.at(0) == "w <= 0"));
}

BOOST_AUTO_TEST_CASE(a_tie_works_out_a_definition_and_fails_where_the_library_differs) {
  logic::words t;
  const logic::function odd = t.sum("odd", "", {t.n}, t.when(t.rem(t.n - 4, 2) > 0) * t.power(t.n));
  const auto tied = [&](std::int64_t first, std::int64_t at_4) {
    const detail::number_field field(4);
    logic::interpretation values(t, field);
    values.let(t.sigma, 3);
    claims::tie tie(t);
    tie.hold(values, odd, {first, 4}, [&](std::int64_t n) { return n < 2 ? 0 : n < 4 ? 3 : at_4; });
    tie.add(values);
    return tie.result();
  };
  BOOST_TEST(tied(0, 30).holds());
  BOOST_TEST(describe(tied(0, 31).failure.value(), alphabet::dna()) ==
             "argument 4: odd: expected 31, actual 30");
  BOOST_TEST(!tied(-1, 30).holds());
}

BOOST_AUTO_TEST_CASE(a_tie_fails_on_a_false_clause_and_on_one_that_is_never_met) {
  const auto tied = [](std::int64_t last, std::int64_t flat_from) {
    small_theory t;
    const detail::number_field field(4);
    logic::interpretation values(t, field);
    values.let(t.w, 5);
    values.let(t.f, {0, last}, [&](std::int64_t n) { return std::min(n, flat_from); });
    values.vary(t.n, {-2, 9});
    claims::tie tie(t);
    tie.add(values);
    return tie.result();
  };
  BOOST_TEST((tied(9, 5).holds() && tied(9, 5).cases == 7U && tied(2, 5).cases == 4U));
  BOOST_TEST(describe(tied(9, 4).failure.value(), alphabet::dna()) == "n 4: rises: expected 1, actual 0");
  BOOST_TEST(describe(tied(0, 5).failure.value(), alphabet::dna()) ==
             "instances of statement 1: rises: expected at least 1, actual 0");
}

BOOST_AUTO_TEST_CASE(an_interpretation_is_exact_or_refuses) {
  small_theory t;
  const detail::number_field field(12);
  logic::interpretation values(t, field);
  values.let(t.w, 6);
  const auto holds = [&](const logic::fact& f) {
    bool found = false;
    values.for_each_instance(f, [&](std::int64_t, bool truth) { found = truth; });
    return found;
  };
  const logic::term sixth = 2 * t.pi * t.inverse(t.w);
  BOOST_TEST((holds(2 * t.cos(sixth) == 1) && holds(1000 * t.sin(sixth) > 866) &&
              !holds(1000 * t.sin(sixth) >= 867)));
  BOOST_TEST(
      (holds(t.ln(t.w) / 3 > logic::term(597) / 1000) && !holds(t.ln(t.w) / 3 > logic::term(598) / 1000)));
  for (const logic::term& bad :
       {t.pi, t.y, t.n, t.sin(1), t.sin(t.pi + t.w), t.sin(t.pi / 5), t.sin(t.pi * t.pi), t.tan(sixth),
        t.ln(2) + t.ln(3), t.ln(2) * t.sin(sixth), t.inverse(-t.w)})
    BOOST_CHECK_THROW(holds(bad > 0), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
