#include <regex>

#include <boost/test/unit_test.hpp>

#include "page.hpp"
#include "support/shell.hpp"

namespace uhs::test::manual {
namespace {

/// A program that links a sanitized library needs their run time.
const std::string sanitizers =
    is_sanitized ? R"($(case "$*" in *-luhs*) echo -fsanitize=address,undefined; esac))" : "";

/// What a reader has after "Getting started": the source tree, and `uhs` and `c++` on the path.
struct reader : shell {
  reader() {
    for (const char* folder : {"docs", "include", "proofs", "tools"})
      std::filesystem::create_directory_symlink(source_root / folder, path(folder));
    std::filesystem::create_directory_symlink(std::filesystem::path(UHS_COMMAND).parent_path(),
                                              path("build"));
    std::filesystem::create_directory(path(".bin"));
    put(".bin/c++",
        "#!/bin/sh\nexec '" UHS_CXX "' -Wall -Wextra -Wconversion -Werror " + sanitizers + " \"$@\"\n");
    std::filesystem::permissions(path(".bin/c++"), std::filesystem::perms::owner_all);
  }

  /// The block's commands, each with all that it prints.
  std::string transcript_of(const block& shown) const {
    std::string transcript;
    for (const std::string& line : lines_of(shown.text)) {
      if (!line.starts_with("$ ")) continue;
      const outcome done = run("export PATH=\"$PWD/.bin:$PATH\" CXX=c++; exec 2>&1\n" + line.substr(2));
      BOOST_TEST(done.status == 0, line << ": exit " << done.status);
      transcript += line + "\n" + done.out;
    }
    return transcript;
  }
};

/// Runs the console blocks with these tags, and gives their number.
unsigned follow(const page& followed, std::initializer_list<std::string_view> tags) {
  const reader fresh;
  unsigned blocks = 0;
  for (const block& shown : followed.blocks) {
    if (shown.language != "console" || std::ranges::count(tags, shown.tag) == 0) continue;
    const std::string seen = fresh.transcript_of(shown);
    BOOST_TEST(seen == shown.text, followed.name << " shows\n"
                                                 << shown.text << "but the commands print\n"
                                                 << seen);
    ++blocks;
  }
  return blocks;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(manual_tests, shell)

BOOST_AUTO_TEST_CASE(the_commands_print_what_the_pages_show) {
  for (const page& each : all_pages()) {
#ifdef UHS_WITH_CADICAL
    const unsigned blocks = follow(each, {"", "solver"});
#else
    const unsigned blocks = follow(each, {""});
#endif
    if (each.name.starts_with("docs/guides/")) BOOST_TEST(blocks > 0U, each.name);
  }
}

BOOST_AUTO_TEST_CASE(no_example_of_the_command_escapes_those_tests) {
  const std::regex known("console (solver|mpi)?|cpp (signatures|from:.*)?|cmake (from:.*)?|sh |text ");
  const std::regex calls_the_command("(^|[\\s/])uhs ");
  for (const page& each : all_pages()) {
    for (const block& shown : each.blocks) {
      const std::string kind = shown.language + " " + shown.tag;
      BOOST_TEST(std::regex_match(kind, known), each.name << " has a block of the unknown kind " << kind);
    }
    BOOST_TEST(!std::regex_search(each.text_in("sh"), calls_the_command), each.name << " calls uhs in sh");
  }
}

BOOST_AUTO_TEST_CASE(each_commands_help_has_an_example_that_its_page_runs) {
  const page reference("docs/command.md");
  // Versions of CLI11 differ in capitals and indentation.
  const std::vector<std::string> names =
      lines_of(output_of(R"(uhs --help | sed -n '/^Subcommands/I,/^$/s/^  \([a-z]\+\) .*/\1/p')"));
  BOOST_TEST(std::ranges::count(names, "verify") == 1);
  for (const std::string& name : names) {
    const std::string example = output_of("uhs " + name + " --help | sed -n '/^ *Example:/{n;s/^ *//p}'");
    BOOST_TEST(example.starts_with("uhs " + name + " "), example);
    BOOST_TEST(mentions(reference.text_in("console"), "$ " + example), "docs/command.md lacks " << example);
    BOOST_TEST(mentions(reference.prose, "\n### `" + name + "`\n"),
               "docs/command.md has no section on " << name);
  }
}

BOOST_AUTO_TEST_SUITE_END()

// Outside the suite, since naming that would enable it. CTest names it if MPI was found.
BOOST_AUTO_TEST_CASE(the_manuals_commands_under_mpi, *boost::unit_test::disabled()) {
  unsigned blocks = 0;
  for (const page& each : all_pages()) blocks += follow(each, {"mpi"});
  BOOST_TEST(blocks > 0U);
}

}  // namespace uhs::test::manual
