#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

#ifndef UHS_SANITIZED  // Sanitizers reserve more address space than any limit allows.
BOOST_AUTO_TEST_CASE(any_memory_limit_gives_a_result_or_exit_3_with_an_amount) {
  put("in", ">a\n" + std::string(3000000, 'C') + "\n");
  for (unsigned limit = 8000; limit < 200000; limit += limit / 6) {
    const std::string limited = "ulimit -v " + std::to_string(limit) + "; ";
    const int starts = run(limited + "uhs --version").status;
    if (starts != 0 && starts != 3) continue;
    for (const std::string job : {"density random -k 21 -w 11 --sequence in",
                                  "verify --set mykkeltveit -w 24", "count -w 6", "extend -w 12 -L 20"}) {
      const outcome done = run(limited + "uhs " + job);
      BOOST_TEST((done.status == 0 || (done.status == 3 && mentions(done.err, "B"))),
                 limited << job << ": " << done.err);
    }
  }
  refuses("ulimit -v 200000; uhs claims -s 2..36 -w 1..65536", 3, "limit of 1000000");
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
      run("mkfifo pipe; exec 7<>pipe; uhs optimize -w 22 --goal shortest --time-limit 600 >pipe & "
          "until grep -qx uhs /proc/$!/comm && grep -q '^SigCgt:.*[2367abef]$' /proc/$!/status; do sleep "
          "0.05; done; "
          "kill $!; sleep 0.3; kill -0 $! && kill $!; wait $!");
  BOOST_TEST(done.status == 128 + 15);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
