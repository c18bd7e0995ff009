#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"
#include "trials.hpp"

namespace uhs::test::dna {
BOOST_AUTO_TEST_SUITE(sampling_tests)
BOOST_FIXTURE_TEST_SUITE(light_programs, shell)

const std::string compiler = UHS_CXX " -std=c++20 -I'" UHS_SOURCE_DIR "/include' ";

BOOST_AUTO_TEST_CASE(the_command_selects_the_same) {
  random_stream random(1);
  const std::string text = bases(random, 3000) + "NNN" + bases(random, 2000);
  put("text.fa", ">r\n" + text + "\n");
  const auto check = [&](const std::string& name, sampling_options options, const std::string& arguments) {
    options.with_strands = options.canonical;
    const answer found = subject_named(name).make(options)->of(text);
    std::string bed;
    for (std::size_t i = 0; i < found.positions.size(); ++i) {
      const char* const mark = !options.canonical ? "" : found.strands[i] == strand::forward ? "\t+" : "\t-";
      bed += fmt::format("{}{}\n", found.positions[i], mark);
    }
    BOOST_TEST((output_of("uhs sample " + arguments + " -k 21 text.fa | cut -f 2,6") == bed), arguments);
  };
  check("random32", {}, "random32 -w 11");
  check("random32", {.canonical = true, .mod = true, .ties = tie_rule::majority, .seed = 5},
        "random32 -w 11 --canonical --mod --ties majority --seed 5");
  check("open-closed-0", {.canonical = true}, "open-closed -w 11 --canonical");
  check("open-closed-0", {.w = 12, .canonical = true, .mod = true}, "open-closed -w 12 --canonical --mod");
  check("closed-syncmers-0", {.canonical = true}, "members --set closed-syncmer --canonical");
  check("open-syncmers-0", {.canonical = true}, "members --set open-syncmer --canonical");
  check("miniception-0", {.ties = tie_rule::robust}, "miniception -w 11 --ties robust");
  check("open-closed-5", {.canonical = true}, "open-closed -w 11 --canonical --smer 5");
  check("double-decycling", {.mod = true}, "double-decycling -w 11 --mod");
  check("closed-syncmers-0", {}, "members --set closed-syncmer");
  check("open-syncmers-11", {.canonical = true},
        "members --set canonical-open-syncmer --smer 11 --canonical");
}

BOOST_AUTO_TEST_CASE(the_light_headers_need_the_standard_library_alone) {
  // With no folder to search but ours, the compiler lists the others by the names that our headers give them.
  const auto foreign = [&](const std::string& header) {
    put("user.cpp", "#include <uhs/" + header + ">\n");
    std::istringstream names(
        output_of(compiler + "-nostdinc -M -MG -MT user user.cpp | sed 's| /[^ ]*/include/uhs/[^ ]*||g'"));
    std::string found;
    for (std::string name; names >> name;) {
      // The standard's have no folder and no extension.
      if (name.find_first_of("./") != std::string::npos && name != "user.cpp") found += name + " ";
    }
    return found;
  };
  BOOST_TEST(foreign("sample.hpp") == "");
  BOOST_TEST(foreign("sample_decycling.hpp") == "");
  BOOST_TEST(mentions(foreign("exact/big_integer.hpp"), "boost/"));
}

BOOST_AUTO_TEST_CASE(an_unfit_compiler_is_told_once_what_is_needed) {
  for (const char* flags : {"-std=c++17", "-U__SIZEOF_INT128__"}) {
    // After the other headers' #error comes one more, which stops the compiler.
    for (const auto& [header, errors] : {std::pair{"sample", "1"}, {"sample_decycling", "1"}, {"uhs", "2"}}) {
      put("user.cpp", fmt::format("#include <uhs/{}.hpp>\n", header));
      const outcome done =
          run(fmt::format("{} {} -fsyntax-only user.cpp 2>said; grep -c ' error: ' said", compiler, flags));
      BOOST_TEST((done.out == std::string(errors) + '\n' && mentions(get("said"), "uhs needs -std=c++20")),
                 get("said"));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_guides_code_runs_without_a_warning) {
  // Its blocks are statements, which go on from one another.
  const std::string blocks =
      "awk '/^```/ { on = $0 == \"```cpp\"; next } on' '" UHS_SOURCE_DIR "/docs/sampling.md'";
  put("guide.cpp", output_of(blocks + " | grep '^#include'") + "int main() {\n" +
                       output_of(blocks + " | grep -v '^#include'") + "}\n");
  const outcome done = run(compiler + "-O0 -Wall -Wextra -Wconversion -Werror guide.cpp -o guide && ./guide");
  BOOST_TEST(done.status == 0, done.err);
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test::dna
