#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "support/include_graph.hpp"

namespace uhs::test {
namespace {

/// A folder includes only from those before it.
const std::vector<std::string> folder_order{
    "include/uhs/core",
    "include/uhs/exact",
    "include/uhs/logic",
    "include/uhs/proving",
    "include/uhs/graph",
    "include/uhs/sets",
    "include/uhs/mds",
    "include/uhs/schemes",
    "include/uhs/certificates",
    "include/uhs/claims",
    "include/uhs/claims/notation",
    "include/uhs/claims/theorem_1",
    "include/uhs/claims/theorem_2",
    "include/uhs/claims/mykkeltveit_set",
    "include/uhs/claims/theorem_3_upper",
    "include/uhs/claims/theorem_3_lower",
    "include/uhs/claims/discussion",
    "include/uhs/claims/paper",
    "include/uhs",
    "include/uhs/runtime/system",
    "include/uhs/runtime/large",
    "include/uhs/runtime/reader",
    "include/uhs/runtime/writer",
    "include/uhs/runtime/sampling",
    "include/uhs/runtime/dna",
    "include/uhs/runtime/survey",
    "include/uhs/runtime/survey/format_1",
    "include/uhs/runtime/design",
    "include/uhs/runtime/solver/levels",
    "include/uhs/runtime/solver",
    "include/uhs/runtime",
    "proofs/lemmas",
    "proofs",
    "proofs/ties",
    "proofs/library",
    "tools/uhs/process",
    "tools/uhs/options",
    "tools/uhs/output",
    "tools/uhs/kernels",
    "tools/uhs/plots",
    "tools/uhs/commands",
    "tools/uhs",
};

/// The light headers work at run time, but stand at the top so that they are easy to find.
bool is_light(const std::string& file) { return file.starts_with("include/uhs/sample"); }

std::ptrdiff_t place_of(const std::filesystem::path& file) {
  const auto found =
      std::ranges::find(folder_order, is_light(file) ? "include/uhs/runtime" : file.parent_path().string());
  BOOST_TEST_REQUIRE((found != folder_order.end()), file << " is in a folder that has no place in the order");
  return found - folder_order.begin();
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(layout_tests, include_graph)

BOOST_AUTO_TEST_CASE(a_folder_includes_only_from_those_before_it) {
  for (const auto& [file, included] : includes) {
    // A proof's source asserts both a theorem and its tie, and nothing includes it.
    if (aliases.contains(file) || (file.starts_with("proofs/") && file.ends_with(".cpp"))) continue;
    for (const std::string& header : included)
      BOOST_TEST(place_of(header) <= place_of(file), file << " includes " << header);
  }
  BOOST_TEST(reached_from("tools/uhs/commands/range.cpp").contains("include/uhs/core/shape.hpp"));
}

BOOST_AUTO_TEST_CASE(no_two_headers_include_each_other) {
  for (const auto& [file, included] : includes) BOOST_TEST(!reached_from(file).contains(file), file);
}

BOOST_AUTO_TEST_CASE(the_top_of_the_command_has_at_most_four_files) {
  const std::filesystem::directory_iterator top(UHS_SOURCE_DIR "/tools/uhs");
  BOOST_TEST(std::ranges::count_if(top, [](const auto& entry) { return !entry.is_directory(); }) <= 4);
}

BOOST_AUTO_TEST_CASE(one_header_gives_the_whole_constexpr_library) {
  const std::string whole = "include/uhs/uhs.hpp";
  const std::set<std::string> reached = reached_from(whole);
  for (const auto& [file, included] : includes) {
    if (file == whole || aliases.contains(file)) continue;
    const bool is_constexpr =
        file.starts_with("include/") && !file.starts_with("include/uhs/runtime/") && !is_light(file);
    BOOST_TEST(reached.contains(file) == is_constexpr, file);
  }
}

BOOST_AUTO_TEST_CASE(only_the_unit_of_the_kernels_reaches_what_is_costly_to_compile) {
  for (const char* costly : {"include/uhs/runtime/system/cpu.hpp", "include/uhs/exact/big_integer.hpp"}) {
    for (const auto& [file, included] : includes) {
      const bool is_kernel = file.starts_with("tools/uhs/kernels/") || file == "tools/uhs/plots/pictures.cpp";
      if (file.starts_with("tools/") && file.ends_with(".cpp") && !is_kernel)
        BOOST_TEST(!reached_from(file).contains(costly), file << " reaches " << costly);
    }
    BOOST_TEST(reached_from("tools/uhs/kernels/schemes.cpp").contains(costly));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
