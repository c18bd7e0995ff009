#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

/// The bodies of a page's fenced blocks in one language.
std::vector<std::string> blocks_of(const std::string& page, const std::string& language) {
  std::ifstream lines(UHS_SOURCE_DIR "/" + page);
  std::vector<std::string> blocks;
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      inside = line == "```" + language;
      if (inside) blocks.emplace_back();
    } else if (inside) {
      blocks.back() += line + "\n";
    }
  }
  BOOST_TEST(!blocks.empty(), page << " has no " << language << " example");
  return blocks;
}

BOOST_AUTO_TEST_CASE(the_manuals_code_compiles) {
  std::string code;
  for (const char* page : {"README.md", "docs/library.md", "docs/proving.md"}) {
    for (const std::string& block : blocks_of(page, "cpp")) code += block;
  }
  put("examples.cpp", code);
  const outcome done = run(UHS_CXX " -std=c++20 -fsyntax-only -I'" UHS_SOURCE_DIR "/include' examples.cpp");
  BOOST_TEST(done.status == 0, done.err);
}

BOOST_AUTO_TEST_CASE(the_manuals_commands_print_what_it_shows) {
  std::filesystem::create_directory_symlink(std::filesystem::path(UHS_COMMAND).parent_path(), path("build"));
  std::vector<std::string> blocks = blocks_of("README.md", "console");
  blocks.push_back(blocks_of("docs/proving.md", "console").at(0));
  for (const std::string& block : blocks_of("docs/command.md", "console")) blocks.push_back(block);
  for (const std::string& block : blocks) {
    std::istringstream lines(block);
    std::string transcript;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("$ ")) transcript += line + "\n" + run(line.substr(2)).out;
    }
    BOOST_TEST(transcript == block);
  }
}

BOOST_AUTO_TEST_CASE(the_version_is_the_projects) {
  const std::string version =
      output_of(R"(sed -n 's/^project(uhs VERSION \([0-9.]*\).*/\1/p' ')" UHS_SOURCE_DIR "/CMakeLists.txt'");
  BOOST_TEST(output_of("uhs --version") == "uhs " + version);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
