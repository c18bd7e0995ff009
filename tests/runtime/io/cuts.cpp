#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <uhs/runtime/sequence_reader.hpp>

#include <tools/runtime/io/byte_source.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// Every record's name and letters; empty if the file is refused.
std::optional<std::string> sequences_in(std::string_view bytes, const reading_options& options = {}) {
  try {
    sequence_stream records(detail::memory_source(bytes), "text", options);
    std::string all;
    do {
      all += '>' + records.name() + ' ';
      records.for_each_piece(alphabet::dna(), 1000,
                             [&](const stretch_piece& piece) { all += alphabet::dna().spell(piece.text); });
    } while (records.next());
    return all;
  } catch (const input_error&) {
    return std::nullopt;
  }
}

std::string gzip_with_extra(const shell& folder, const std::string& text, const std::string& extra) {
  folder.put("block", text);
  return std::string("\x1f\x8b\x08\x04\0\0\0\0\0\xff", 10) + static_cast<char>(extra.size()) + '\0' + extra +
         folder.run("gzip -n <block").out.substr(10);
}

/// As gzip, with its size in the subfield BC, which comes after the `others`.
std::string bgzf_block(const shell& folder, const std::string& text, const std::string& others = "") {
  const std::string field = others + std::string("BC\x02\0", 4);
  const std::size_t size = gzip_with_extra(folder, text, field).size() + 2 - 1;
  return gzip_with_extra(folder, text, field + static_cast<char>(size) + static_cast<char>(size >> 8));
}

BOOST_AUTO_TEST_CASE(fastq_cut_at_any_byte_is_whole_records_or_an_error) {
  const std::vector<std::string> records{"@a one\nACGTAC\n+\nIIII@I\n", "@b\nGG\nCA\n+b\n@I\n+I\n",
                                         "@c\nTTT\n+\n>II\n"};
  const std::vector<std::string> read{">a ACGTAC", ">a ACGTAC>b GGCA", ">a ACGTAC>b GGCA>c TTT"};
  std::string file;
  for (std::size_t i = 0; i < records.size(); ++i) {
    for (std::size_t cut = 1; cut <= records[i].size(); ++cut) {
      const std::string text = file + records[i].substr(0, cut);
      const bool is_whole = cut + 1 >= records[i].size();
      BOOST_TEST(sequences_in(text).value_or("refused") == (is_whole ? read[i] : "refused"), text);
    }
    file += records[i];
  }
}

BOOST_AUTO_TEST_CASE(a_compressed_file_cut_at_any_byte_is_an_error) {
  const shell folder;
  folder.put("in", ">a\nACGTACGGTCA\n>b\nGGCATTTACG\n");
  const std::string bgzf = bgzf_block(folder, ">a\nACGTACGGTCA\n") + bgzf_block(folder, ">b\nGGCATTTACG\n") +
                           bgzf_block(folder, "");
  const std::string others("XY\x03\0BCZ", 7);
  std::vector<std::string> files{bgzf, bgzf_block(folder, ">a\nACGTACGGTCA\n", others) +
                                           bgzf_block(folder, ">b\nGGCATTTACG\n", others) +
                                           bgzf_block(folder, "", others)};
  for (const std::string tool : {"gzip", "bzip2", "xz", "zstd"})
    files.push_back(folder.run(tool + " -c <in").out);
  for (const std::string& file : files) {
    BOOST_TEST(sequences_in(file).value_or("refused") == ">a ACGTACGGTCA>b GGCATTTACG");
    BOOST_TEST(sequences_in(file + file).value_or("refused") ==
               ">a ACGTACGGTCA>b GGCATTTACG>a ACGTACGGTCA>b GGCATTTACG");
    for (std::size_t cut = 1; cut < file.size(); ++cut)
      BOOST_TEST(!sequences_in(file.substr(0, cut)), "cut at " << cut);
  }
  for (const std::string& file : files) {
    std::string said;
    const reading_options noting{.on_note = [&](const std::string& note) { said += note; }};
    BOOST_TEST((sequences_in(file + std::string(600, '\0'), noting) == sequences_in(file) && said.empty()));
    BOOST_TEST((sequences_in(file + "\r\n", noting) == sequences_in(file) && mentions(said, "blank text")));
  }
  BOOST_TEST(sequences_in(gzip_with_extra(folder, ">a\nAC\n", others)).has_value());
}

BOOST_AUTO_TEST_CASE(razf_is_gzip_and_then_an_index) {
  const shell folder;
  const std::string member = gzip_with_extra(folder, ">a\nACGT\n", std::string("RAZF\x01\x80\0", 7));
  const auto eight_bytes = [](std::size_t n) { return std::string(7, '\0') + static_cast<char>(n); };
  const auto index_of = [&](std::size_t text_size) {
    return std::string("\0\0\0\x02", 4) + eight_bytes(19) + eight_bytes(31) + eight_bytes(text_size) +
           eight_bytes(member.size());
  };
  const std::string file = member + index_of(8);
  BOOST_TEST(sequences_in(file).value_or("refused") == ">a ACGT");
  BOOST_TEST(sequences_in(file + member + file).value_or("refused") == ">a ACGT>a ACGT>a ACGT");
  BOOST_TEST(!sequences_in(member + index_of(9)));
  for (std::size_t cut = 1; cut < file.size(); ++cut)
    BOOST_TEST(sequences_in(file.substr(0, cut)).has_value() == (cut == member.size()), "cut at " << cut);
}

BOOST_AUTO_TEST_CASE(bgzf_without_its_end_marker_is_read_on_request_by_every_command) {
  const shell folder;
  for (const auto& [text, command] : std::vector<std::pair<std::string, std::string>>{
           {">a\nACGTTGCA\n", "sample random -k 3 -w 2"},
           {">a\nACGTTGCA\n", "density random -k 3 -w 2 --sequence"},
           {">a\nACGTTGCA\n", "compare -k 3 -w 2 --sequence"},
           {"0\n1\n", "verify"},
           {"0\n1\n", "extend -L 1 --from"},
           {"0,1\n1,0\n", "density order -w 2 --from"},
           {"0,0\n1,0\n", "density table -w 1 --from"},
           {folder.run("cat '" UHS_SOURCE_DIR "/tests/data/v1-path-2-3.certificate'").out, "check"}}) {
    folder.put("cut", bgzf_block(folder, text));
    folder.refuses("uhs " + command + " cut", 2, "--no-eof-check");
    const shell::outcome done = folder.run("uhs " + command + " cut --no-eof-check");
    BOOST_TEST((done.status == 0 && mentions(done.err, "note: cut: the BGZF data has no end marker")),
               command);
    BOOST_TEST(done.out == folder.output_of("gzip -d <cut >plain; uhs " + command + " plain"));
    folder.refuses("head -c -3 cut | uhs " + command + " - --no-eof-check", 2, "truncated");
  }
}

BOOST_AUTO_TEST_CASE(names_and_letters_of_sequences) {
  BOOST_TEST(sequences_in("> name rest\nACXGT\n").value() == ">name ACGT");
  BOOST_TEST(sequences_in(std::string("\xff\xfe>\0\xe9\0\n\0A\0", 10)).value() == ">\xc3\xa9 A");
  BOOST_TEST(!sequences_in(">p\nMKVLE\n"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
