#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(no_output_replaces_an_input_or_another_output) {
  run("uhs build mykkeltveit -w 4 >s; ln s hard; ln -s s soft; printf '>a\\nACGTACGT\\n' >a.fa");
  const std::string before = get("s") + get("a.fa");
  for (const char* line :
       {"uhs verify s -o s", "uhs verify s -o hard", "uhs verify soft -o ./s", "uhs verify - -o s <s",
        "uhs verify s >>s", "uhs verify s --emit-header soft", "uhs verify s --emit-header x -o ./x",
        "uhs extend --from s -L 6 -o hard", "uhs sample random -k 2 -w 2 a.fa -o a.fa",
        "uhs density random -k 1 -w 2 --sequence a.fa -o a.fa", "uhs density set --from s -w 2 -o s"})
    refuses(line, 2, "same file");
  refuses("uhs count -w 4 --checkpoint c -o ./c", 2, "checkpoint");
  BOOST_TEST((get("s") + get("a.fa") == before && !has("x") && !has("c")));
}

BOOST_AUTO_TEST_CASE(extending_in_place_keeps_the_starting_set) {
  run("uhs build mykkeltveit -w 6 | tee start >s; uhs extend --from s -L 9 -o s");
  BOOST_TEST((get("s.orig") == get("start") && get("s") != get("start")));
  BOOST_TEST(run("uhs verify s -L 9").status == 0);
}

BOOST_AUTO_TEST_CASE(drafts_of_another_run_with_the_same_process_id_are_left_alone) {
  const outcome done =
      run("sh -c 'echo theirs >.uhs-$$-0.part; ln -s absent .uhs-$$-1.part; mkdir .uhs-$$-2.part; "
          "exec uhs verify --set mykkeltveit -w 4 -o report --emit-header set.hpp'");
  BOOST_TEST(done.status == 0, done.err);
  BOOST_TEST(
      (mentions(get("report"), "remaining path") && mentions(get("set.hpp"), "uhs_set") && !has("absent")));
  BOOST_TEST(run("cat .uhs-*-0.part; ls -A | grep -c part").out == "theirs\n3\n");
}

BOOST_AUTO_TEST_CASE(a_signal_leaves_the_old_file_and_no_draft) {
  for (const std::string signal : {"INT", "TERM", "HUP"}) {
    put("sets.gz", "old\n");
    const outcome done =
        run("env --default-signal uhs enumerate -w 8 --limit 100000000000 -o sets.gz & "
            "until [ -s .uhs-$!-0.part ] || ! kill -0 $!; do sleep 0.02; done; kill -" +
            signal + " $!; wait $!");
    BOOST_TEST(done.status > 128, signal << ": " << done.err);
    BOOST_TEST((get("sets.gz") == "old\n" && !mentions(run("ls -A").out, ".part")), signal);
  }
}

BOOST_AUTO_TEST_CASE(a_job_that_is_killed_before_it_writes_leaves_no_draft) {
  BOOST_TEST(run("uhs count -w 9 -o total & " + until_at_work + "kill -KILL $!; wait $!").status == 128 + 9);
  BOOST_TEST((!has("total") && !mentions(run("ls -A").out, ".part")));
}

BOOST_AUTO_TEST_CASE(a_log_is_appended_to) {
  for (const std::string how :
       {"/dev/fd/1 >>log", "/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/5 5>>log", "log >>log"}) {
    put("log", "old\n");
    run("uhs count -w 4 -o " + how);
    BOOST_TEST(get("log").starts_with("old\nsigma"), how);
  }
}

BOOST_AUTO_TEST_CASE(closed_streams_and_dangling_links) {
  run("uhs build mykkeltveit -w 2 -o b >&-; ln -s target link; uhs build mykkeltveit -w 2 -o link");
  BOOST_TEST(
      (get("b") == "00\n10\n11\n" && get("target") == get("b") && std::filesystem::is_symlink(path("link"))));
}

BOOST_AUTO_TEST_CASE(a_header_on_standard_output_stands_alone) {
  const std::string header = output_of("uhs build mykkeltveit -w 4 --format header --name x");
  for (const std::string name : {"-", "/dev/stdout"}) {
    const outcome done = run("uhs verify --set mykkeltveit -w 4 --name x --emit-header " + name);
    BOOST_TEST((done.out == header && mentions(done.err, "remaining path")));
    BOOST_TEST(mentions(run("uhs verify --set mykkeltveit -w 4 -L 5 --emit-header " + name).err, "escapes"));
  }
  run("uhs verify --set mykkeltveit -w 4 --emit-header - -o report");
  BOOST_TEST(mentions(get("report"), "remaining path"));
}

BOOST_AUTO_TEST_CASE(arguments_are_text) {
  for (const std::string name : {"[set]", "[a,b]", "{}", "%%", "++"})
    BOOST_TEST(ask(fmt::format("uhs build mykkeltveit -w 4 -o '{0}' >/dev/null; uhs verify '{0}'",
                               name))["size"] == 6);
  refuses("uhs count -w 4 --checkpoint ''", 2, "empty");
  refuses("uhs verify --set mykkeltveit -w 4 --emit-header=", 2, "empty");
  refuses("uhs verify - -", 2, "once");
  const std::string notes = run(R"(f=$(printf 'a\033b'); printf 'kmer\nACG\n' >"$f"; uhs verify "$f")").err;
  BOOST_TEST((mentions(notes, "a?b:1") && !mentions(notes, "\033")), notes);
  BOOST_TEST(ask("PMIX_RANK=0 uhs count -w 4")["mds"] == "30");
}

BOOST_AUTO_TEST_CASE(whatever_is_written_reads_back) {
  for (const std::string symbols :
       {"01", "0A", "A0", "10", "ACGT", "012", "KMER", "1E", "INF", "x[", "{:", "-.", "@+", "a\\", "=_!"}) {
    const std::string given = " -a'" + symbols + "' ";
    for (const std::string w : {"1", "3", "4"}) {
      const std::string build = fmt::format("uhs build champarnaud -w {}{}", w, given);
      const std::string verify = " | uhs verify - --emit-header - --name x";
      const std::string expected = run(build + "--format header --name x").out;
      for (const std::string& way :
           {fmt::format("{}{}{}", build, verify, given), fmt::format("{}--json{}", build, verify),
            fmt::format("{}--json --format integers{}", build, verify),
            fmt::format("{}--format header{}", build, verify),
            fmt::format("{}--format integers{}{}--input-format integers -w {}", build, verify, given, w)})
        BOOST_TEST((run(way).out == expected && !expected.empty()), way);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_output_is_compressed_as_its_name_says) {
  const std::vector<std::pair<std::string, std::string>> kinds{
      {"gz", "gzip"}, {"GZ", "gzip"}, {"bz2", "bzip2"}, {"xz", "xz"}, {"zst", "zstd"}};
  put("short.fa", ">s\nAC\n");
  for (const auto& [suffix, program] : kinds) {
    for (const char* job : {"sample random -k 9 -w 1 " UHS_SOURCE_DIR "/docs/data/genome.fa",
                            "sample random -k 9 -w 1 short.fa", "build mykkeltveit -k 5"}) {
      BOOST_TEST(
          run(fmt::format(
                  "uhs {0} >plain && uhs {0} -o out.{1} && {2} -t <out.{1} && {2} -dc <out.{1} | cmp - plain",
                  job, suffix, program))
                  .status == 0,
          job << ' ' << suffix);
    }
    BOOST_TEST(ask("uhs verify out." + suffix)["minimum"] == true);
  }
  refuses("uhs build mykkeltveit -k 5 -o out.zip", 2, "uhs compresses as");
}

BOOST_AUTO_TEST_CASE(a_long_name_changes_no_line_and_takes_no_memory) {
  // Spelled at once, these lines would take 400 MB.
  const std::string name(10000, 'n'),
      text = output_of("grep -v '>' " UHS_SOURCE_DIR "/docs/data/genome.fa | tr -d 'N\\n'");
  const auto records = [&](const std::string& middle) {
    return ">a\nGATTACA\n>" + middle + '\n' + text + "\n>z\nGATTACA\n";
  };
  put("long.fa", records(name));
  put("short.fa", records("n"));
#ifdef UHS_SANITIZED
  const std::string limit;
#else
  const std::string limit = "ulimit -d 200000; ";
#endif
  const std::string job = "uhs sample random -k 5 -w 1 --canonical ";
  BOOST_TEST((output_of(limit + job + "long.fa | tr -s n") == output_of(job + "short.fa")));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
