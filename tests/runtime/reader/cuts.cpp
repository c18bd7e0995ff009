#include <boost/test/unit_test.hpp>

#include <uhs/runtime/sequence_reader.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// Every record's name and letters; empty if the file is refused.
std::optional<std::string> sequences_in(std::string_view bytes) {
  try {
    sequence_stream records(detail::memory_source(bytes), "text");
    std::string all;
    do {
      all += '>' + records.name() + ' ';
      records.for_each_piece(alphabet::dna(), 1000, 0,
                             [&](const stretch_piece& piece) { all += alphabet::dna().spell(piece.text); });
    } while (records.next());
    return all;
  } catch (const input_error&) {
    return std::nullopt;
  }
}

/// As gzip, with its size in an extra field.
std::string bgzf_block(const shell& folder, const std::string& text) {
  folder.put("block", text);
  const std::string member = folder.run("gzip -n <block").out;
  const std::size_t size = member.size() + 8 - 1;
  return std::string("\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0", 16) + static_cast<char>(size) +
         static_cast<char>(size >> 8) + member.substr(10);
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
  std::vector<std::string> files{bgzf};
  for (const std::string tool : {"gzip", "bzip2", "xz", "zstd"})
    files.push_back(folder.run(tool + " -c <in").out);
  for (const std::string& file : files) {
    BOOST_TEST(sequences_in(file).value_or("refused") == ">a ACGTACGGTCA>b GGCATTTACG");
    BOOST_TEST(sequences_in(file + file).value_or("refused") ==
               ">a ACGTACGGTCA>b GGCATTTACG>a ACGTACGGTCA>b GGCATTTACG");
    for (std::size_t cut = 1; cut < file.size(); ++cut)
      BOOST_TEST(!sequences_in(file.substr(0, cut)), "cut at " << cut);
  }
  BOOST_TEST(sequences_in(files[1] + std::string(600, '\0')).has_value());
}

BOOST_AUTO_TEST_CASE(names_and_letters_of_sequences) {
  BOOST_TEST(sequences_in("> name rest\nACXGT\n").value() == ">name ACGT");
  BOOST_TEST(sequences_in(std::string("\xff\xfe>\0\xe9\0\n\0A\0", 10)).value() == ">\xc3\xa9 A");
  BOOST_TEST(!sequences_in(">p\nMKVLE\n"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
