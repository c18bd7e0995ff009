#include <boost/test/unit_test.hpp>

#ifdef UHS_WITH_CADICAL
#include <pthread.h>

#include <uhs/runtime/solve.hpp>
#include <uhs/runtime/survey.hpp>

#include <tools/runtime/solve/attempt.hpp>

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// Implied clauses and symmetry breaks must lose no optimum, so each is held to enumeration.
void solves_to(const problem& asked, std::uint64_t least) {
  const solution found = solve(asked, {{}, true});
  BOOST_TEST(proves_optimum(found.certificate, asked, least), describe(found.bounds) << ", not " << least);
  // The search may have started from an optimum, so ask the clauses too.
  const detail::search_clock clock({});
  BOOST_TEST(
      (detail::attempt(asked, {static_cast<std::int64_t>(least)}, {}, detail::helper_kind::thread, clock)
           .work(1 << 30) == detail::answer::found),
      describe(asked));
}

BOOST_AUTO_TEST_CASE(the_library_forks_only_if_it_may_and_gives_the_same) {
  static std::atomic<unsigned> forks = 0;
  ::pthread_atfork([] { ++forks; }, nullptr, nullptr);
  for (const problem& asked : {least_path_problem({2, 7}), least_size_problem({2, 5}, {12})}) {
    const unsigned before = forks;
    const solution in_threads = solve(asked, {.with_certificate = true});
    BOOST_TEST(forks == before);
    BOOST_TEST(
        (solve(asked, {.with_certificate = true, .may_fork = true}).certificate == in_threads.certificate));
    BOOST_TEST(forks > before);
  }
}

BOOST_AUTO_TEST_CASE(solvers_in_threads_stop_in_the_midst_of_a_hard_problem) {
  for (const problem& asked : {least_path_problem({2, 14}), least_size_problem({2, 9}, {30})})
    BOOST_TEST(!solve(asked, {.budget = {0.5}, .with_certificate = true}).is_optimal());
}

BOOST_AUTO_TEST_CASE(least_paths_are_those_of_the_range) {
  for (const shape s : {shape{2, 1},
                        {3, 1},
                        {2, 2},
                        {2, 3},
                        {2, 4},
                        {2, 5},
                        {2, 6},
                        {2, 7},
                        {3, 2},
                        {3, 3},
                        {3, 4},
                        {4, 2},
                        {4, 3},
                        {5, 2},
                        {5, 3}})
    solves_to(least_path_problem(s), survey({s, survey_goal::range}).range->least.path.value);
}

/// No lift is minimum here, so both have to search.
BOOST_AUTO_TEST_CASE(a_path_starts_no_longer_than_optimize_leaves_it) {
  const shape s{4, 6};
  std::atomic<bool> has_started = false;
  const solution found =
      solve(least_path_problem(s), {.budget = {std::nullopt, 0, &has_started},
                                    .report = [&](const bounded_optimum&) { has_started = true; }});
  BOOST_TEST(found.bounds.upper <= optimize(s, path_goal::shortest).path.value);
}

BOOST_AUTO_TEST_CASE(least_sizes_are_those_among_all_subsets) {
  for (const shape s : {shape{2, 1}, {2, 2}, {2, 3}, {2, 4}, {3, 2}, {4, 2}}) {
    std::vector<std::uint64_t> least(9, word_count(s));  // By the remaining path allowed.
    word_set set(s);
    for (std::uint64_t subset = 0; subset >> set.universe() == 0; ++subset) {
      set.limbs()[0] = subset;
      for (std::uint64_t n = remaining_path(set).value_or(path_length{9}).value; n < least.size(); ++n)
        least[n] = std::min(least[n], set.size());
    }
    for (unsigned n = 0; n < least.size(); ++n) solves_to(least_size_problem(s, {n + s.w}), least[n]);
  }
}

BOOST_AUTO_TEST_CASE(least_densities_are_those_among_all_schemes) {
  for (const window_shape s :
       {window_shape{2, 1, 2}, {2, 2, 1}, {2, 2, 2}, {2, 2, 3}, {2, 3, 1}, {3, 2, 1}, {4, 2, 1}}) {
    std::uint64_t local = max_words;
    std::uint64_t forward = max_words;
    table_scheme scheme(s);
    for (std::uint64_t number = 0;
         number < word_count({std::max(s.w, 2U), static_cast<unsigned>(scheme.windows())}); ++number) {
      for (std::uint64_t x = 0, digits = number; x < scheme.windows(); ++x, digits /= s.w)
        scheme.assign(x, static_cast<unsigned>(digits % s.w));
      local = std::min(local, charged_contexts(scheme).size());
      if (is_forward(scheme)) forward = std::min(forward, charged_forward_contexts(scheme).size());
    }
    solves_to(local_scheme_problem(s), local);
    solves_to(forward_scheme_problem(s), forward);
  }
  // Published by Kille et al.; here counting goes round longer cycles, and a local scheme beats every forward
  // one.
  solves_to(forward_scheme_problem({2, 2, 6}), 143);
  solves_to(forward_scheme_problem({2, 4, 2}), 24);
  solves_to(local_scheme_problem({2, 4, 2}), 95);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
#endif
