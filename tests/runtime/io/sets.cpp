#include <zlib.h>
#include <boost/test/unit_test.hpp>

#include <tools/runtime/io/line_reader.hpp>
#include <uhs/core/random.hpp>

#include "support/readers.hpp"
#include "support/samples.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

using namespace std::string_literals;

std::string gzipped(const std::string& text) {
  const scratch folder;
  gzFile file = ::gzopen(folder.path("z").c_str(), "wb");
  ::gzwrite(file, text.data(), static_cast<unsigned>(text.size()));
  ::gzclose(file);
  return folder.get("z");
}

/// ASCII as UTF-16 or UTF-32, without a byte-order mark.
std::string widened(const std::string& text, bool big_endian, std::size_t width = 2) {
  const std::string zeros(width - 1, '\0');
  std::string wide;
  for (const char c : text) wide += big_endian ? zeros + c : c + zeros;
  return wide;
}

/// The words, or the error.
std::string read_as(const std::string& bytes, const set_hints& hints = {}) {
  try {
    const loaded_set set = parse_set(bytes, hints);
    std::string words;
    set.words.for_each([&](word_code x) {
      words += (words.empty() ? "" : " ") + set.symbols.spell(x, set.words.shape().w);
    });
    return words;
  } catch (const input_error& error) {
    return error.what();
  }
}

BOOST_AUTO_TEST_CASE(every_form_of_a_dna_set_reads_the_same) {
  const std::string plain = "ACGT\nGGCA\nTTTT\n";
  for (const std::string& form : {plain,
                                  "acgu\rGGCA\rUUUU"s,
                                  "\xef\xbb\xbf"
                                  "ACGT\r\n\r\nGGCA\r\nTTTT\r\n"s,
                                  "ACGT, GGCA, TTTT,"s,
                                  "ACGT GGCA\nTTTT # last\n"s,
                                  R"(["ACGT", "GGCA", "TTTT"])"s,
                                  "ACGT\t3\nGGCA\t1,000\nTTTT\t2.5e3\n"s,
                                  "\"kmer\",\"count\"\n\"ACGT\",\"3\"\n\"GGCA\",1\nTTTT,1\n"s,
                                  ",kmer,reverse,note\n0,ACGT,TGCA,\"a, b\"\n1,GGCA,ACGG,\n2,TTTT,TTTT,x\n"s,
                                  "A set of 4-mers\nkmer\n" + plain,
                                  "3\n" + plain,
                                  "sep=;\nword;n\nACGT;1\n;\nGGCA;2\nTTTT;3\n"s,
                                  "kmer\nACGT\nkmer\nGGCA\nTTTT\n"s,
                                  "1 ACGT\n2 GGCA\n3 TTTT\n"s,
                                  ">1\nACGT\n>2 x\nGG\nCA\n\n>3\nTTTT"s,
                                  "\xff\xfe" + widened(plain, false),
                                  "\xfe\xff" + widened(plain, true),
                                  "\xff\xfe\0\0"s + widened(plain, false, 4),
                                  "\0\0\xfe\xff"s + widened(plain, true, 4),
                                  gzipped(plain),
                                  gzipped("ACGT\nGG") + gzipped("CA\nTTTT\n"),
                                  gzipped("\xff\xfe" + widened(plain, false)),
                                  std::string(600000, '\n') + plain}) {
    BOOST_TEST(read_as(form) == "ACGT GGCA TTTT", detail::in_quotes(form) << " gave " << read_as(form));
  }
  BOOST_TEST(read_as(plain, {alphabet::digits(4), 4, {}}) == "ACGT GGCA TTTT");
}

BOOST_AUTO_TEST_CASE(digits_are_words_counts_or_codes_as_the_file_shows) {
  for (const char* form : {"001\n110\n", "001,110", "001\t12\n110\t1\n", "word,count\n001,100\n110,101\n",
                           "id word\n7 001\n8 110\n", "k=3\n001\n110\n"}) {
    BOOST_TEST(read_as(form) == "001 110", form << " gave " << read_as(form));
  }
  BOOST_TEST(read_as("001\n120\n") == "001 120");
  BOOST_TEST(read_as("1,6\n", {alphabet::digits(2), 3, {}}) == "001 110");
  BOOST_TEST(read_as("1 6", {alphabet::dna(), 2, {}}) == "AC CG");
  BOOST_TEST(read_as("1\n10\n", {{}, 4, set_notation::integers}) == "0001 1010");
  BOOST_TEST(read_as("0F\nA1\n", {alphabet::digits(16), {}, {}}) == "0F A1");
  BOOST_TEST(read_as("peptide\nWK\nkm\n", {alphabet("KMW"), {}, {}}) == "KM WK");
}

BOOST_AUTO_TEST_CASE(what_is_wrong_or_ambiguous_is_refused_with_its_line) {
  const auto refused = [](const std::string& bytes, const std::string& place, const std::string& cause,
                          const set_hints& hints = {}) {
    const std::string said = read_as(bytes, hints);
    BOOST_TEST((said.starts_with("text:" + place + ": ") && mentions(said, cause)), detail::in_quotes(bytes)
                                                                                        << " gave " << said);
  };
  refused("AAAA\nCCCC\nGGG\n", "3", "mixed lengths");
  refused("0\n1\n10\n11\n", "3", "leading zeros");
  refused("0\n1\n10\n11\n", "1", "leading zeros", {alphabet::digits(2), 4, {}});
  refused("0\n1\n10\n1111\n", "1", "leading zeros", {alphabet::digits(2), 4, {}});
  refused("AAAA\nCCCC\nACNT\n", "3", "'N'");
  for (const std::string first : {"ACNT", "NNNN", "acnt", "ACXT", "RYKM", "ACNT\t5", "AAAA ACNT", "ACN"})
    refused(first + "\nCCCC\nGGGG\n", "1", "alphabet");
  refused("kmer,count\nACNT,1\nCCCC,2\n", "2", "'N'");
  refused("kmer,count\nsomething,1\nCCCC,2\n", "2", "alphabet");
  refused("kmer\nsomething\nCCCC\n", "2", "alphabet");
  refused("something\t1\nCCCC\t2\n", "1", "alphabet");
  refused(">a\nACNT\n>b\nCCCC\n", "2", "'N'");
  refused(">a\n>b\nCCCC\n", "1", "no word");
  refused("AAAA\n17\nCCCC\n", "2", "alphabet");
  refused("01x1\n0011\n", "1", "'x'");
  refused("0101\n0011\n0171\n", "3", "never");
  refused("0101\n0021\n", "2", "'2'", {alphabet::digits(2), {}, {}});
  refused("0,5,\n8", "2", "out of range", {alphabet::digits(2), 3, {}});
  refused("-1\n5\n", "1", "not an integer", {alphabet::digits(2), 3, {}});
  refused("5\n99999999999999999999999\n", "2", "out of range", {alphabet::digits(2), 3, {}});
  refused("01\t10\n11\t11\n", "1", "two columns");
  refused("ACGT\n", "1", "words of 5 were asked for", {{}, 5, {}});
  refused("ACGT\nGGCATTTT\n", "2", "joined without a newline");
  refused("", "1", "no words");
  refused("# nothing\n\n", "2", "no words");
  refused("kmer\n", "1", "no words");
  refused("ACGT\nAC\0T\n"s, "2", "NUL");
  refused("PK\x03\x04\x14\0"s, "1", "not text");
  refused(widened("ACGT\n", false), "1", "without a byte-order mark");
  refused("\xff\xfe" + widened("ACGT\n", false) + 'A', "1", "cut short");
  refused("\xff\xfe\0\xdc"s + widened(std::string(40000, '\n'), false), "1", "not valid UTF-16");
  refused("{\"words\":\n[\"\"]}", "2", "a word is empty");
  const std::string packed = gzipped("ACGT\nGGCA\n");
  for (std::size_t size = 2; size < packed.size(); ++size)
    BOOST_TEST(mentions(read_as(packed.substr(0, size)), "truncated"));
  BOOST_TEST(mentions(read_as(packed + "TTTT\n"), "corrupt"));
}

/// Each of these characters takes two units of UTF-16, and one lies across the pieces that are converted.
BOOST_AUTO_TEST_CASE(wide_characters_survive_buffer_boundaries) {
  std::string comment = widened("# ", false);
  for (int i = 0; i < 40000; ++i) comment += "\x3e\xd8\xec\xdd";
  BOOST_TEST(read_as("\xff\xfe" + comment + widened("\nACGT\n", false)) == "ACGT");
}

BOOST_AUTO_TEST_CASE(headers_duplicates_and_inferences_are_reported) {
  const loaded_set set = parse_set("kmer\nAC\nac\nGT\n");
  BOOST_TEST(set.duplicates == 1U);
  BOOST_TEST(set.notes == (std::vector<std::string>{"text:1: skipped the header 'kmer'", "inferred w = 2",
                                                    "inferred the alphabet ACGT", "1 duplicate word"}));
}

BOOST_AUTO_TEST_CASE(sets_survive_any_line_ending_across_buffer_boundaries) {
  random_stream random(9);
  for (const shape s : {shape{2, 17}, {3, 10}, {4, 8}}) {
    const word_set set = sprinkled(word_set(s), 0.5, random);
    std::string text;
    set.for_each([&](word_code x) {
      text +=
          alphabet::digits(s.sigma).spell(x, s.w) + std::array{"\n", "\r\n", "\r", " \n"}[random.below(4U)];
    });
    BOOST_TEST((parse_set(text).words == set && parse_set(gzipped(text)).words == set), describe(s));
    BOOST_TEST(read_as(text + "x").starts_with("text:" + std::to_string(set.size() + 1) + ":"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
