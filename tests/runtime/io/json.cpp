#include <set>

#include <fmt/core.h>
#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>

#include "support/readers.hpp"
#include "support/scratch.hpp"

namespace uhs::test {
namespace {

/// Writes JSON in any of the ways that its grammar allows.
struct json_writer {
  detail::random_stream& random;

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

  std::string set_of(const alphabet& symbols, unsigned w, const std::vector<word_code>& codes) const {
    const bool has_codes = random.below(2U) == 0;
    std::vector<std::string> words(codes.size());
    std::ranges::transform(codes, words.begin(),
                           [&](word_code x) { return has_codes ? number(x) : text(symbols.spell(x, w)); });
    std::vector<std::string> members{
        member(text("words"), joined('[', words, ']')), member(text("alphabet"), text(symbols.symbols())),
        member(text("size"), any_of({number(words.size()), "null"})), member(awkward_text(), anything(4))};
    if (has_codes || random.below(2U) == 0) members.push_back(member(text("word_length"), number(w)));
    for (std::size_t i = members.size(); i > 1; --i) std::swap(members[i - 1], members[random.below(i)]);
    return blank() + joined('{', members, '}') + blank();
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(a_set_is_read_from_any_spelling_of_its_json_and_from_no_part_of_it) {
  detail::random_stream random(24);
  const json_writer writer{random};
  for (int round = 0; round < 2000; ++round) {
    const alphabet symbols(writer.any_of({"ACGT", "TGCA", "012", "x\\/"}));
    const unsigned w = 1 + random.below(4U);
    std::vector<word_code> codes(1 + random.below(5U));
    for (word_code& x : codes) x = random.below(word_count({symbols.sigma(), w}));
    std::string expected = std::string(symbols.symbols()) + ':';
    for (const word_code x : std::set(codes.begin(), codes.end())) expected += ' ' + symbols.spell(x, w);
    const std::string text = writer.set_of(symbols, w, codes);
    const reading found = set_read_from(text);
    BOOST_TEST(found.result == expected, text << " gave " << found.result << found.said);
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
  BOOST_CHECK_THROW(set_read_from("{\"x\":" + std::string(1 << 20, '[')), limit_error);
  BOOST_CHECK_THROW(set_read_from("{\"x\":\"" + std::string(33 << 20, 'x') + "\"," + words), limit_error);
}

BOOST_AUTO_TEST_CASE(json_that_is_malformed_or_contradicts_itself_is_refused) {
  for (const auto& [text, cause] :
       {std::pair{R"({"words":["AC"],"word_length":3})", "word_length is 3"},
        {R"({"sigma":2,"alphabet":"ACGT","words":["AC"]})", "sigma is given as 2"},
        {R"({"alphabet":"AC","words":["AC"],"alphabet":"CA"})", "given twice"},
        {R"({"sigma":2,"words":["02"]})", "'2' in '02'"},
        {R"({"sets":[["AC"],["GT"]]})", "several sets"},
        {R"({"words":[["AC"],["GT"]]})", "expected a list of words"},
        {R"({"words":"AC"})", "expected a list of words"},
        {R"({"alphabet":["A","C"],"words":["AC"]})", "one string"},
        {"{\"words\":\n[\"AC\",\n\"\\x41\"]}", R"(text:3: the JSON is malformed or cut short at '"\x')"},
        {"{\"words\":[\"AC\"]}\n{}", "text:2: the JSON is malformed"}})
    BOOST_TEST(mentions(set_read_from(text).said, cause), text << " gave " << set_read_from(text).said);
  std::string many = R"({"words":[)";
  for (int i = 0; i < 1000000; ++i) many += "\"AC\",";
  BOOST_TEST(set_read_from(many + R"("GT"],"alphabet":"ACGT"})").result == "ACGT: AC GT");
  BOOST_TEST(mentions(set_read_from(many + R"("GT"],"alphabet":"TGCA"})").said, "too late"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
