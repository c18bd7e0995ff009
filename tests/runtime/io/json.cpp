#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include <uhs/core/random.hpp>

#include "support/readers.hpp"
#include "support/samples.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
namespace {

/// Writes JSON in any of the ways that its grammar allows.
struct json_writer {
  random_stream& random;

  std::string any_of(const std::vector<std::string>& choices) const {
    return choices[random.below(choices.size())];
  }
  std::string blank() const { return any_of({"", "", " ", "\t", "\n", "\r\n  "}); }

  std::string text(std::string_view ascii) const {
    std::string written = "\"";
    for (const char c : ascii) {
      const std::string plain = c == '\\' ? "\\\\" : std::string(1, c);
      written += any_of({plain, plain, fmt::format("\\u{:04x}", int{c}), fmt::format("\\u{:04X}", int{c})});
    }
    return written + '"';
  }
  std::string number(std::uint64_t n) const {
    return any_of({fmt::format("{}", n), fmt::format("{}.0", n), fmt::format("{}.00E+0", n)});
  }
  std::string joined(char opening, const std::vector<std::string>& parts, char closing) const {
    std::string written(1, opening);
    for (const std::string& part : parts)
      written += (written.size() > 1 ? "," : "") + blank() + part + blank();
    return written + blank() + closing;
  }
  std::string member(const std::string& key, const std::string& value) const {
    return key + blank() + ':' + blank() + value;
  }

  std::string awkward_text() const {
    return any_of({R"("")", R"("\"")", R"("\\")", R"("a\/\b\f\n\r\t")", R"("\ud83e\uddec\u0000")",
                   "\"\xc3\xa9\"", R"("],}:{[")", R"("\\\"words\":[")"});
  }
  std::string anything(unsigned depth) const {
    const unsigned kind = random.below(depth == 0 ? 2U : 4U);
    if (kind == 0)
      return any_of({"null", "true", "false", "-0", "1e-7", "-12.5E+30", "18446744073709551616"});
    if (kind == 1) return awkward_text();
    std::vector<std::string> parts(random.below(3U));
    for (std::string& part : parts)
      part = kind == 2 ? anything(depth - 1) : member(awkward_text(), anything(depth - 1));
    return kind == 2 ? joined('[', parts, ']') : joined('{', parts, '}');
  }

  std::string set_of(const alphabet& symbols, unsigned w) const {
    const bool has_codes = random.below(2U) == 0;
    std::vector<std::string> words(1 + random.below(5U));
    for (std::string& word : words) {
      const word_code x = random.below(word_count({symbols.sigma(), w}));
      word = has_codes ? number(x) : text(symbols.spell(x, w));
    }
    std::vector<std::string> members{
        member(text("words"), joined('[', words, ']')), member(text("alphabet"), text(symbols.symbols())),
        member(text("size"), any_of({number(words.size()), "null"})), member(awkward_text(), anything(4))};
    if (has_codes || random.below(2U) == 0) members.push_back(member(text("word_length"), number(w)));
    for (std::size_t i = members.size(); i > 1; --i) std::swap(members[i - 1], members[random.below(i)]);
    return blank() + joined('{', members, '}') + blank();
  }
};

/// As set_read_from() gives it.
std::string set_by_nlohmann(const std::string& text) {
  const nlohmann::json whole = nlohmann::json::parse(text);
  const alphabet symbols(whole.at("alphabet").get<std::string>());
  std::map<letters, std::string> words;
  for (const nlohmann::json& listed : whole.at("words")) {
    const std::string word =
        listed.is_string() ? listed.get<std::string>()
                           : symbols.spell(listed.get<word_code>(), whole.at("word_length").get<unsigned>());
    words[symbols.read(word)] = word;
  }
  std::string all = std::string(symbols.symbols()) + ':';
  for (const auto& [coded, word] : words) all += ' ' + word;
  return all;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(any_valid_json_reads_as_nlohmann_reads_it_and_no_part_of_it_does) {
  random_stream random(24);
  const json_writer writer{random};
  for (int round = 0; round < 2000; ++round) {
    const std::string text =
        writer.set_of(alphabet(writer.any_of({"ACGT", "TGCA", "012", "x\\/"})), 1 + random.below(4U));
    const reading found = set_read_from(text);
    BOOST_TEST(found.result == set_by_nlohmann(text), text << " gave " << found.result << found.said);
    const std::string part =
        text.substr(0, text.find(':') + 1 + random.below(text.rfind('}') - text.find(':')));
    BOOST_TEST(set_read_from(part).result.empty(), part);
  }
}

BOOST_AUTO_TEST_CASE(json_may_be_deep_or_long_or_a_bare_list) {
  const std::string words = R"("words":["AC"]})";
  BOOST_TEST(
      set_read_from("{\"x\":" + std::string(100000, '[') + std::string(100000, ']') + ',' + words).result ==
      "ACGT: AC");
  // Some of these escapes lie across the pieces of the line.
  std::string escapes;
  for (int i = 0; i < 500000; ++i) escapes += "\\u0041x";
  BOOST_TEST(set_read_from("{\n\"x\":\"" + escapes + "\"," + words).result == "ACGT: AC");
  BOOST_TEST(set_read_from(R"({"alphabet":"acgt",)" + words).result == "ACGT: AC");
  BOOST_TEST(set_read_from(R"(["\u0041C", "GT"])").result == "ACGT: AC GT");
}

BOOST_AUTO_TEST_CASE(json_that_contradicts_itself_is_refused) {
  for (const auto& [text, cause] :
       {std::pair{R"({"words":["AC"],"word_length":3})", "word_length is 3"},
        {R"({"sigma":2,"alphabet":"ACGT","words":["AC"]})", "sigma is given as 2"},
        {R"({"alphabet":"AC","words":["AC"],"alphabet":"CA"})", "given twice"},
        {R"({"sigma":2,"words":["02"]})", "'2' in '02'"},
        {R"({"words":["\x41"]})", "'\\x' is no escape"},
        {R"({"words":["\u00g1"]})", "is no escape"}})
    BOOST_TEST(mentions(set_read_from(text).said, cause), text << " gave " << set_read_from(text).said);
  std::string many = R"({"words":[)";
  for (int i = 0; i < 1000000; ++i) many += "\"AC\",";
  BOOST_TEST(set_read_from(many + R"("GT"],"alphabet":"ACGT"})").result == "ACGT: AC GT");
  BOOST_TEST(mentions(set_read_from(many + R"("GT"],"alphabet":"TGCA"})").said, "too late"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
