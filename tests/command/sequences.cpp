#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

const std::string sample_small = "uhs sample lexicographic -k 4 -w 3 ";

BOOST_AUTO_TEST_CASE(several_files_in_any_compression) {
  put("a", ">a\nACGTTGCATGCA\n");
  put("b", "@b\nGGCATTACA\n+\nIIIIIIIII\n");
  const std::string apart = output_of(sample_small + "a") + output_of(sample_small + "b");
  BOOST_TEST(run("xz -k a; zstd -q b; " + sample_small + "a.xz b.zst").out == apart);
  BOOST_TEST(ask("uhs density random -k 4 -w 3 --sequence a b")["positions"] == 15);
  BOOST_TEST(ask("uhs build mykkeltveit -w 6 | bzip2 | uhs verify -")["size"] == 14);
  refuses(sample_small + "a absent", 2, "absent");
  refuses(R"(printf 'BAM\1\0\0\0\0' | gzip >r; )" + sample_small + "r", 2, "samtools fasta");
}

BOOST_AUTO_TEST_CASE(an_empty_file_in_a_batch_is_noted) {
  put("a", ">a\nACGTTGCATGCA\n");
  const outcome done = run(": >none; echo | gzip >blank; " + sample_small + "none a blank");
  BOOST_TEST((done.status == 0 && done.out == output_of(sample_small + "a")));
  BOOST_TEST((mentions(done.err, "note: none: no FASTA") && mentions(done.err, "note: blank: no FASTA")));
  refuses(sample_small + "none", 2, "none:1: no FASTA");
  BOOST_TEST(run(sample_small + "none blank").status == 2);
}

BOOST_AUTO_TEST_CASE(a_file_of_another_kind_is_refused_with_its_cause) {
  put("a", ">a\nACGTTGCATGCA");
  put("q", "@q\nACGT\n+\nIIII");
  // A frame that asks for dictionary 7.
  put("needy", std::string("\x28\xb5\x2f\xfd\x21\x07\x00\x01\x00\x00", 10));
  for (const auto& [made, cause] : {std::pair{"xz --format=lzma <a", "this is not text"},
                                    {"tar cz a", "this is not text"},
                                    {"cat needy", "needs a dictionary"},
                                    {"echo '<!DOCTYPE html>'", "expected a FASTA or FASTQ header"},
                                    {"gzip <a; echo more", "other bytes follow its end"},
                                    {"cat a a", "file:2: '>' at position 13 of 'a' starts a title"},
                                    {"cat q q", "file:4: a title goes on from the qualities"}})
    refuses(fmt::format("{{ {}; }} >file; {}file", made, sample_small), 2, cause);
  refuses(": >none; uhs check none", 2, "none:1: the file is empty");
}

BOOST_AUTO_TEST_CASE(names_that_bed_cannot_carry_get_a_warning) {
  for (const std::string text :
       {">a\nACGT\n>a\nACGT\n", ">#a\nACGT\n", ">track1\nACGT\n", ">a\001b\nACGT\n"}) {
    put("in", text);
    const outcome done = run(sample_small + "in");
    BOOST_TEST((done.status == 0 && mentions(done.err, "warning: in:")), text);
  }
}

BOOST_AUTO_TEST_CASE(a_short_list_of_long_kmers_needs_no_table) {
  const std::string kmer = std::string(40, 'T') + std::string(24, 'G');
  put("list", kmer + "\n" + std::string(64, 'C') + "\n");
  put("in", ">a\nAC" + kmer + "CA\n");
  BOOST_TEST(run("uhs sample set --from list -w 5 in").out == "a\t2\t66\n");
}

BOOST_AUTO_TEST_CASE(every_position_of_a_long_record_is_written_once) {
  put("in", ">a\n" + std::string(300000, 'A') + "\n");
  BOOST_TEST(
      run(R"(uhs sample random -k 21 -w 2 in | awk '$2 == NR - 1 && $3 == NR + 20 { n++ } END { print n, NR }')")
          .out == "299979 299979\n");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
