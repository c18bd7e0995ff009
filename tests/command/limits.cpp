#include <set>

#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

#ifndef UHS_SANITIZED  // Sanitizers reserve more address space than any limit allows.
BOOST_AUTO_TEST_CASE(too_many_cells_are_refused_before_they_take_memory) {
  refuses("ulimit -v 200000; uhs claims -s 2..36 -w 1..65536", 3, "limit of 1000000");
}

/// Limits are in the kB of ulimit -v.
struct limited_shell : shell {
  outcome run_under(unsigned limit, const std::string& job) const {
    return run(fmt::format("cp torn log; ulimit -v {}; exec uhs {}", limit, job));
  }

  /// Below this the system's loader gives up, with status 127 or a signal.
  unsigned least_to_load() const {
    unsigned fails = 1000;
    unsigned loads = 100000;
    while (loads - fails > 4) {
      const unsigned middle = (fails + loads) / 2;
      const outcome done = run_under(middle, "--version");
      (done.status != 127 && !(done.out + done.err).empty() ? loads : fails) = middle;
    }
    return loads;
  }

  static bool is_sound(const outcome& done, const outcome& unlimited) {
    return lacked_memory(done) || (done.status == unlimited.status && done.out == unlimited.out);
  }

  std::string torn = put("torn", "");
};

BOOST_FIXTURE_TEST_CASE(a_memory_limit_leaves_the_whole_answer_or_exit_3_with_an_amount, limited_shell) {
  run("uhs build mykkeltveit -a ACGT -k 10 | gzip -1 >set.gz; "
      "uhs count -s 3 -w 4 --split-for 1000 --checkpoint whole; head -c 1500 whole >torn");
  put("in", ">a\n" + std::string(3000000, 'C') + "\n");
  const unsigned least = least_to_load();
  for (const char* job : {"count -w 6 --lengths", "range -s 3 -w 4", "count -s 3 -w 4 --checkpoint log",
                          "verify --set mykkeltveit -w 21", "verify --set mykkeltveit -w 24",
                          "verify set.gz --canonical-lookup", "density random -k 21 -w 11 --sequence in",
                          "extend -w 12 -L 20"}) {
    const outcome unlimited = run(fmt::format("uhs {}", job));
    BOOST_TEST_REQUIRE(!unlimited.out.empty(), job << ": " << unlimited.err);
    for (const unsigned threads : {1U, 2U}) {
      std::set<int> statuses;
      for (unsigned room = 1000; room < 130000; room += room / 2) {
        const outcome done = run_under(least + room, fmt::format("{} --threads {}", job, threads));
        BOOST_TEST(is_sound(done, unlimited), job << " with " << room << " kB: " << done.out << done.err);
        statuses.insert(done.status);
      }
      BOOST_TEST(statuses == std::set({3, unlimited.status}), job);
    }
  }
}

BOOST_FIXTURE_TEST_CASE(the_memory_that_a_job_asks_for_is_enough, limited_shell) {
  put("one", "ACGTACGTACGTAC\n");
  const unsigned least = least_to_load();
  for (const std::string job :
       {"verify --set mykkeltveit -w 26", "verify --set champarnaud -s 3 -w 15",
        "verify --set mykkeltveit -w 24 --emit-header set.hpp", "verify one --canonical"}) {
    const outcome refused = run_under(least + 20000, job);
    BOOST_TEST_REQUIRE((refused.status == 3 && mentions(refused.err, "MB of memory")), refused.err);
    const auto megabytes =
        static_cast<unsigned>(std::stoul(refused.err.substr(refused.err.find("needs ") + 6)));
    const outcome done = run_under(megabytes * 1000000 / 1024, job);
    BOOST_TEST((done.status < 2 && mentions(done.out, "decycling")), refused.err << done.err);
  }
}
#endif

BOOST_AUTO_TEST_CASE(a_search_with_no_time_at_all_still_gives_a_sound_set) {
  run("uhs extend -a ACGT -k 10 -L 25 --time-limit 0.001 -o set");
  BOOST_TEST(run("uhs verify set -L 25").status == 0);
  BOOST_TEST(ask("uhs optimize -w 20 --goal shortest --time-limit 0.001 | uhs verify -")["minimum"] == true);
}

BOOST_AUTO_TEST_CASE(a_second_signal_ends_a_run_that_is_stuck) {
  // Nobody reads the pipe, so the run cannot finish writing.
  const outcome done =
      run("mkfifo pipe; exec 7<>pipe; uhs optimize -w 22 --goal shortest --time-limit 600 >pipe & " +
          until_at_work + "kill $!; sleep 0.3; kill $! && echo survived; wait $!");
  BOOST_TEST((done.out == "survived\n" && done.status == 128 + 15),
             "exit " << done.status << ": " << done.err);
}

BOOST_AUTO_TEST_CASE(a_signal_that_was_ignored_at_the_start_stays_ignored) {
  for (const std::string ignored : {"INT", "TERM", "HUP"}) {
    const outcome done = run(fmt::format(
        "env --default-signal --ignore-signal={0} uhs optimize -w 9 --goal longest --time-limit 0.5 --json & "
        "while kill -0 $! && ! grep -qx uhs /proc/$!/comm; do sleep 0.01; done; "
        "while kill -{0} $!; do sleep 0.05; done; wait $!",
        ignored));
    BOOST_TEST((done.status == 0 && mentions(done.out, R"("interrupted":false)")),
               ignored << ": " << done.out);
  }
  const outcome stopped =
      run("env --ignore-signal=INT uhs optimize -w 9 --goal longest --time-limit 600 --json & " +
          until_at_work + "kill $!; wait $!");
  BOOST_TEST((stopped.status == 0 && mentions(stopped.out, R"("interrupted":true)")));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
