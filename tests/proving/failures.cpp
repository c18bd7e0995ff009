#include <functional>
#include <string>

#include <boost/test/unit_test.hpp>

#include <uhs/proving/counting.hpp>

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(proving_tests)

struct counter : logic::counting {
  const logic::term w = whole("w");
  const logic::function f = declare("f", logic::domain::whole);
  const logic::definition length = define("length", "", {w >= 3});
  const logic::definition rises =
      any("rises", "", {{"starts", f(0) == 0}, {"grows", for_all({n}, {n >= 0}, f(n + 1) > f(n))}});
  const logic::statement goal = for_all({n}, {n >= 0}, f(n) >= n);
};

/// The lines of the error after its first, without the number of the line in this file.
std::string failure_of(const std::function<void(counter&)>& proof) {
  counter t;
  try {
    proof(t);
  } catch (const input_error& error) {
    std::string text = error.what();
    const std::size_t file = text.find("pp:") + 3;
    return text.erase(file, text.find_first_not_of("0123456789", file) - file).substr(text.find('\n') + 1);
  }
  return "no failure";
}

BOOST_AUTO_TEST_CASE(a_failed_step_names_the_theorem_the_step_the_goal_and_the_facts) {
  const auto with_base = [](logic::theorem (*base)(counter&)) {
    return failure_of([&](counter& t) {
      t.induct(
          t.goal, [&] { return base(t); },
          [&](const logic::theorem& before) {
            return t.cases(t.n > 2, [&] { return t.by({t.at(before, {})}); }, [&] { return t.by(); });
          });
    });
  };
  BOOST_TEST(with_base([](counter& t) { return t.rises["starts"]; }) ==
             "  theorem: for all n: if n >= 0, then f(n) >= n\n"
             "  step:    failures.cpp:, in the base of the induction\n"
             "  owed:    f(0) >= 0\n"
             "  given:   f(0) = 0");
  BOOST_TEST(with_base([](counter& t) { return t.by({t.rises["starts"]}); }) ==
             "  theorem: for all n: if n >= 0, then f(n) >= n\n"
             "  step:    failures.cpp:, in the case n > 2, in the step of the induction\n"
             "  owed:    f(n + 1) >= n + 1\n"
             "  given:   f(n) >= n; n > 2; n >= 0; w >= 3");
}

BOOST_AUTO_TEST_CASE(so_does_each_other_slip) {
  const std::pair<void (*)(counter&), std::string_view> slips[] = {
      {[](counter& t) { t.at(t.rises["grows"], {t.w - 4}); }, "owed:    w >= 4\n  given:   w >= 3"},
      {[](counter& t) { logic::use(t.rises["grows"], {t.w}); }, "owed:    w >= 0\n  given:   nothing"},
      {[](counter& t) { t.at(t.rises["grows"], {}); },
       "given:   0 for: for all n: if n >= 0, then f(n + 1) > f(n)"},
      {[](counter& t) { t.at(t.rises["grows"], {t.w / 2}); }, "a whole one if that is whole"},
      {[](counter& t) { t.rises["falls"]; }, "owed:    a clause 'falls' of rises\n  given:   starts, grows"},
      {[](counter& t) { t.rises[2]; }, "owed:    a clause 2 of rises"},
      {[](counter& t) { t.have(t.f(1) > t.f(0), {t.rises["grows"]}); },
       "given:   for all n: if n >= 0, then"},
      {[](counter& t) { t.unfold(t.f(0)); }, "owed:    a call of a defined function"},
      {[](counter& t) { t.prove(t.for_all({t.w}, {}, t.w >= 3), [&] { return t.length[0]; }); },
       "owed:    w >= 3, for all values\n  given:   only where w >= 3"},
      {[](counter& t) { t.divide(t.n, t.w - 3); }, "failures.cpp:\n  owed:    w > 3"},
      {[](counter& t) { t.record({"first", "", ""}, {}, {t.have(t.w > 0)}); },
       "owed:    first, from what it lists\n  given:   a proof from w >= 3"}};
  for (const auto& [slip, expected] : slips) {
    const std::string text = failure_of(slip);
    BOOST_TEST(text.find(expected) != std::string::npos, text);
  }
}

BOOST_AUTO_TEST_CASE(a_long_line_of_an_error_is_cut_short) {
  const std::string text = failure_of([](counter& t) {
    logic::term sum = 0;
    for (int i = 0; i < 200; ++i) sum = sum + t.f(i);
    t.have(sum > 0);
  });
  BOOST_TEST((text.size() < 800 && text.find("...\n") != std::string::npos), text);
}

/// Each lemma is proved for the terms at hand, so a false use must fail as any other step does.
BOOST_AUTO_TEST_CASE(a_map_that_is_no_injection_compares_no_sums) {
  const auto compared = [](int stretch) {
    return failure_of([&](counter& t) {
      const logic::function ones = t.sum("ones", "", {t.n}, 1);
      t.injects(
          ones(t.w), ones(t.w + 1), [&](const logic::term& n) { return stretch * n + 1; },
          [](const logic::term& image) { return image - 1; }, [&](const logic::term&) { return t.by(); });
    });
  };
  BOOST_TEST(compared(1) == "no failure");
  BOOST_TEST(compared(0) != "no failure");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
