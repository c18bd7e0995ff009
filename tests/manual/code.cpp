#include <boost/test/unit_test.hpp>

#include "page.hpp"
#include "support/shell.hpp"

namespace uhs::test::manual {
namespace {

/// Without its comments and its white space.
std::string squeezed(const std::string& code) {
  std::string kept;
  for (const std::string& line : lines_of(code)) kept += line.substr(0, line.find("//"));
  std::erase(kept, ' ');
  return kept;
}

/// The header that this line includes, and all of this project's that it includes in turn.
std::string code_given_by(const std::string& include) {
  std::string code;
  std::vector<std::string> reached{include};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const std::string text = contents_of("include/" + reached[i].substr(10, reached[i].find('>') - 10));
    for (const std::string& line : lines_of(text)) {
      if (line.starts_with("#include <uhs/") && std::ranges::count(reached, line) == 0)
        reached.push_back(line);
    }
    code += text;
  }
  return squeezed(code);
}

/// A function's declaration may go on with a body, or with the initialisers of a constructor.
bool declares(const std::string& code, const std::string& declaration) {
  if (!declaration.ends_with(';')) return mentions(code, declaration);
  const std::string head = declaration.substr(0, declaration.size() - 1);
  return mentions(code, declaration) || mentions(code, head + "{") || mentions(code, head + ":");
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(manual_tests, shell)

BOOST_AUTO_TEST_CASE(the_signatures_are_those_of_the_headers) {
  unsigned declarations = 0;
  for (const page& each : all_pages()) {
    for (const block& shown : each.blocks) {
      if (shown.tag != "signatures") continue;
      std::string code;
      std::string declaration;
      for (const std::string& line : lines_of(shown.text)) {
        if (line.starts_with("#include <")) {
          code = code_given_by(line);
          continue;
        }
        declaration += squeezed(line);
        if (!declaration.ends_with(';') && !declaration.ends_with('{')) continue;
        BOOST_TEST(declares(code, declaration), each.name << ": its header lacks " << line);
        declaration.clear();
        ++declarations;
      }
      BOOST_TEST(declaration.empty(), each.name << " breaks off in " << declaration);
    }
  }
  BOOST_TEST(declarations > 100U);
}

BOOST_AUTO_TEST_CASE(quoted_code_is_in_its_file) {
  unsigned quotes = 0;
  for (const page& each : all_pages()) {
    for (const block& shown : each.blocks) {
      if (!shown.tag.starts_with("from:")) continue;
      BOOST_TEST((!shown.text.empty() && mentions(contents_of(shown.tag.substr(5)), shown.text)),
                 each.name << " misquotes " << shown.tag);
      ++quotes;
    }
  }
  BOOST_TEST(quotes > 0U);
}

BOOST_AUTO_TEST_CASE(other_code_compiles) {
  std::string code;
  for (const page& each : all_pages()) {
    if (each.name == "docs/sampling.md") continue;  // Its statements are run, in sampling/programs.cpp.
    for (const block& shown : each.blocks)
      code += shown.language == "cpp" && shown.tag.empty() ? shown.text : "";
  }
  BOOST_TEST(mentions(code, "static_assert"));
  put("examples.cpp", code);
  const outcome done = run(UHS_CXX " -std=c++20 -fsyntax-only -I'" UHS_SOURCE_DIR "/include' examples.cpp");
  BOOST_TEST(done.status == 0, done.err);
}

BOOST_AUTO_TEST_CASE(some_page_compiles_each_example) {
  std::string compilations;
  for (const page& each : all_pages()) {
    for (const std::string& line : lines_of(each.text_in("console")))
      compilations += line.starts_with("$ c++ ") ? line + "\n" : "";
  }
  const std::vector<std::string> examples = files_of_the_manual(".cpp");
  BOOST_TEST(!examples.empty());
  // A guide may compile a copy.
  for (const std::filesystem::path example : examples)
    BOOST_TEST(mentions(compilations, "/" + example.filename().string()), example);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test::manual
