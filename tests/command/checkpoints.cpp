#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

/// Starts a job, and sends it a signal once its checkpoint has some units.
std::string interrupted(const std::string& job, const std::string& signal) {
  return "env --default-signal=INT " + job + " --threads 1 --split-for 1000 --checkpoint log & " +
         "while kill -0 $! && [ $(cat log | wc -l) -lt 50 ]; do sleep 0.01; done; kill -" + signal +
         " $!; wait $!";
}

BOOST_AUTO_TEST_CASE(a_killed_run_resumes_to_the_same_answer) {
  const std::string job = "uhs range " + slow_shape;
  const std::string answer = output_of(job);
  for (const char* signal : {"INT", "KILL"}) {
    BOOST_TEST(run("rm -f log; " + interrupted(job, signal)).status > 128);
    const outcome resumed = run(job + " --checkpoint log");
    BOOST_TEST(resumed.out == answer);
    BOOST_TEST(mentions(resumed.err, "came from the checkpoint"));
  }
}

BOOST_AUTO_TEST_CASE(a_checkpoint_torn_or_damaged_anywhere_resumes) {
  for (const std::string job : {"uhs count -w 6 --lengths", "uhs range -s 3 -w 4"}) {
    const std::string answer = output_of("rm -f log; " + job + " --checkpoint log");
    const std::string whole = get("log");
    for (const std::size_t kept : {std::size_t{0}, std::size_t{9}, whole.find('\n'), whole.size() / 3,
                                   whole.size() - 4, whole.size() - 1}) {
      put("log", whole.substr(0, kept));
      BOOST_TEST(run(job + " --threads 1 --checkpoint log").out == answer);
      BOOST_TEST(run(job + R"( --checkpoint log 2>&1 | grep -E ' ([0-9]+) of \1 units')").status == 0);
    }
    std::string damaged = whole;
    damaged[whole.size() / 2] ^= 1;
    put("log", damaged + whole.substr(whole.find('\n')));  // Repeated units count once.
    BOOST_TEST(run(job + " --checkpoint log").out == answer);
  }
}

BOOST_AUTO_TEST_CASE(another_jobs_checkpoint_is_refused_and_left_alone) {
  run("uhs count -w 6 --checkpoint log");
  const std::string before = get("log");
  for (const std::string other :
       {"count -w 5", "range -w 6", "count -w 6 --lengths", "count -w 6 --no-symmetry"}) {
    refuses("uhs " + other + " --checkpoint log", 2, "other parameters");
  }
  refuses(R"(sed "s/$/\r/" log >saved; uhs count -w 6 --checkpoint saved)", 2, "altered");
  refuses("flock log uhs count -w 6 --checkpoint log", 2, "another run");
  refuses("uhs count -w 6 --checkpoint log -o ./log", 2, "overwrite");
  BOOST_TEST(get("log") == before);
  for (const std::string text : {"notes\n", "uhs-checkpoint 3 goal=count\n"}) {
    put("other", text);
    refuses("uhs count -w 6 --checkpoint other", 2, "other:1");
    BOOST_TEST(get("other") == text);
  }
}

#ifndef UHS_SANITIZED  // Sanitizers need descriptors of their own.
BOOST_AUTO_TEST_CASE(a_checkpoint_that_cannot_be_read_is_not_taken_for_a_new_one) {
  put("notes", "mine\n");
  std::string errors;
  for (unsigned descriptors = 4; descriptors < 12; ++descriptors)
    errors +=
        run(fmt::format("sh -c 'ulimit -n {}; exec uhs count -w 4 --checkpoint notes'", descriptors)).err;
  BOOST_TEST((get("notes") == "mine\n" && mentions(errors, "notes: cannot read")), errors);
}
#endif

BOOST_AUTO_TEST_CASE(stored_version_1_checkpoints_resume) {
  run("cp '" UHS_SOURCE_DIR "'/tests/data/v1-*.checkpoint .");
  const outcome counted = run("uhs count -w 8 --checkpoint v1-count-2-8.checkpoint");
  BOOST_TEST((mentions(counted.out, "317796835764") && mentions(counted.err, ": 20 of")));
  const outcome ranged = run("uhs range -w 6 --checkpoint v1-range-2-6.checkpoint");
  BOOST_TEST((mentions(ranged.out, " 13 words") && mentions(ranged.out, " 26 words") &&
              mentions(ranged.err, ": 20 of")));
  BOOST_TEST(mentions(run("uhs range -w 6 --checkpoint v1-range-2-6.checkpoint").err, "273 of 273"));
}

BOOST_AUTO_TEST_CASE(stored_version_2_checkpoints_resume) {
  run("cp '" UHS_SOURCE_DIR "'/tests/data/v2-*.checkpoint .");
  const outcome counted = run("uhs count -w 8 --checkpoint v2-count-2-8.checkpoint");
  BOOST_TEST((mentions(counted.out, "317796835764") && mentions(counted.err, ": 20 of")));
  const outcome ranged = run("uhs range -s 5 -w 3 --checkpoint v2-range-5-3.checkpoint");
  BOOST_TEST((ranged.out == output_of("uhs range -s 5 -w 3") && mentions(ranged.err, ": 5 of")));
}

BOOST_AUTO_TEST_CASE(results_do_not_depend_on_threads_or_instructions) {
  const std::string answer = run("uhs range -s 3 -w 4").out;
  BOOST_TEST((mentions(answer, "10 words") && mentions(answer, "22 words")));
  BOOST_TEST(run("UHS_VECTORS=none uhs range -s 3 -w 4 --threads 1").out == answer);
  BOOST_TEST(run("UHS_VECTORS=avx2 uhs range -s 3 -w 4 --threads 3").out == answer);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
