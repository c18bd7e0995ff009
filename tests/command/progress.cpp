#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(progress_shows_on_a_terminal_only) {
  const std::string slow = "(sleep 2; echo 0) | uhs verify - -s 2";
  BOOST_TEST(!mentions(run(slow).err, "\r"));
  BOOST_TEST(mentions(run("script -qc '" + slow + "' /dev/null").out, "\033[K1 s"));
}

struct terminal_shell : shell {
  /// Runs the job on a terminal until that shows the pattern, or the job ends.
  void shows(const std::string& job, const std::string& pattern) const {
    const outcome seen = run(fmt::format(
        "rm -f screen; script -qfc 'echo $$ >pid; exec uhs {0} --threads 1 -o /dev/null' screen >/dev/null & "
        "until grep -qE '{1}' screen || ! kill -0 $!; do sleep 0.1; done; kill -KILL $(cat pid); wait; grep "
        "-qE '{1}' screen",
        job, pattern));
    BOOST_TEST(seen.status == 0, job << " showed " << get("screen"));
  }
};

BOOST_FIXTURE_TEST_CASE(long_jobs_show_the_time_left, terminal_shell) {
  const std::string forecast = "[0-9]% done, about [0-9]+ (s|min) left";
  run("yes ACGGTCAT | head -100000 | sed '1i>a' >in");
  shows("sample sus-anchor -w 9 $(yes in | head -2000)", forecast);
  shows("enumerate -w 8 --limit 200000000", forecast);
  shows(std::string("verify --set mykkeltveit ") + (is_sanitized ? "-w 29" : "-w 31"),
        "measuring paths, [0-9.]*" + forecast);
  shows(is_sanitized ? "range -w 8 --no-symmetry" : "range -w 9", "components, [0-9.]*" + forecast);
}

BOOST_FIXTURE_TEST_CASE(searches_show_what_is_left_of_their_time_limit, terminal_shell) {
  for (const std::string job : {"extend -a ACGT -k 6 -L 20", "optimize -w 9 --goal longest"})
    shows(job + " --time-limit 60", "at most [1-6][0-9] s left");
#ifdef UHS_WITH_CADICAL
  shows("solve path -w 12 --time-limit 60", "at most [1-6][0-9] s left");
#endif
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
