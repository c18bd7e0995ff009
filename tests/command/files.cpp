#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(verify_takes_the_union_of_files_and_standard_input) {
  run("uhs build champarnaud -a ACGT -w 6 >all; head -300 all | gzip >a.gz; tail -n +291 all >b");
  const auto found = ask("cat b | uhs verify a.gz -");
  BOOST_TEST((found["size"] == 700 && found["duplicates"] == 10 && found["remaining_path"] == 119));
  BOOST_TEST(
      ask("uhs build champarnaud -w 12 --format integers | uhs verify - -s 2 -w 12")["remaining_path"] ==
      190);
  BOOST_TEST(ask(": >empty; uhs verify empty all")["notes"][0] == "empty: no words");
  refuses("uhs verify empty", 2, "empty:1: no words");
  refuses("uhs verify empty empty", 2, "empty:1: no words");
  refuses("echo ACGT >short; uhs verify all short", 2, "short:1");
  refuses("uhs verify .", 2, "directory");
}

BOOST_AUTO_TEST_CASE(large_paths_do_not_depend_on_threads_or_instructions) {
  for (const std::string job :
       {"uhs verify --set mykkeltveit -w 22", "uhs verify --set champarnaud -s 3 -w 12",
        "uhs verify --set mykkeltveit -s 4 -w 10"}) {
    const auto answer = ask(job);
    BOOST_TEST(answer == ask("UHS_VECTORS=none " + job + " --threads 1"));
    BOOST_TEST(answer == ask("UHS_VECTORS=avx2 " + job));
  }
  BOOST_TEST(ask("uhs verify --set mykkeltveit -w 24")["remaining_path"] == 929);
}

BOOST_AUTO_TEST_CASE(a_job_that_cannot_fit_is_refused_with_the_amount) {
  refuses("uhs verify --set mykkeltveit -a ACGT -w 20", 3, "GB of memory");
  refuses("echo ACGTACGTACGTACGTACGT | uhs verify -", 3, "GB of memory");
#ifndef UHS_SANITIZED  // Sanitizers reserve more address space than any limit allows.
  // Each thread takes addresses, so the job is kept to the last of this shell's cores.
  refuses(
      "ulimit -v 800000; taskset -c $(taskset -cp $$ | grep -o '[0-9]*$') uhs verify --set mykkeltveit -w 32",
      3, "needs 1.5 GB");
#endif
}

BOOST_AUTO_TEST_CASE(member_needs_no_table) {
  BOOST_TEST(
      ask("uhs member --set mykkeltveit -a ACGT AAAAGCTTCTTAGTCATAGTAAA aatgatactgattcttcgaaaaa")["members"]
          .dump() == "[false,true]");
  BOOST_TEST(
      ask("uhs member --set mykkeltveit " + std::string(199, '1') + "0 0" + std::string(199, '1'))["members"]
          .dump() == "[true,false]");
  BOOST_TEST(ask("uhs member --set forbidden --zeros 2 0010 1001 1010")["members"].dump() ==
             "[true,false,true]");
  refuses("uhs member --set champarnaud -a ACGT ACNT", 2, "character 3");
}

BOOST_AUTO_TEST_CASE(a_header_compiles_alone_and_a_damaged_one_does_not) {
  put("use.cpp", R"(#include "my-set.hpp"
static_assert(uhs_my_set::contains("aaaaaa") && !uhs_my_set::contains("AAAAA") && !uhs_my_set::contains("NAAAAA"));
static_assert(uhs_my_set::contains(4095) && uhs_my_set::size == 700 && uhs_my_set::hit_length == 71);
static_assert(uhs_my_set::proved_by_compiler);
)");
  const std::string compile = UHS_CXX " -std=c++17 -Wall -Wextra -Wconversion -Werror -fsyntax-only use.cpp";
  BOOST_TEST(run("uhs build mykkeltveit -a ACGT -w 6 --format header -o my-set.hpp && " + compile).status ==
             0);
  BOOST_TEST(
      mentions(run("sed -i '/ bits/{n;s/0x[0-9a-f]*/0x0/}' my-set.hpp && " + compile).err, "no longer hits"));
  BOOST_TEST(
      run("uhs build mykkeltveit -a ACGT -w 6 | uhs verify - -L 71 --emit-header my-set.hpp && " + compile)
          .status == 0);
  BOOST_TEST(mentions(run("sed -i 's/hit_length = 71/hit_length = 70/' my-set.hpp && " + compile).err,
                      "no longer hits"));
}

BOOST_AUTO_TEST_CASE(no_header_is_written_for_a_set_that_fails) {
  const outcome done = run("uhs verify --set mykkeltveit -w 6 -L 10 --emit-header set.hpp");
  BOOST_TEST((done.status == 1 && mentions(done.out, "escapes") && !has("set.hpp")));
  BOOST_TEST(ask("uhs verify --set mykkeltveit -w 19 --emit-header set.hpp")["header_proves"] == false);
  refuses("uhs build mykkeltveit -w 27 --format header", 3, "limit");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
