#include <boost/test/unit_test.hpp>

#include <uhs/runtime/named_schemes.hpp>
#include <uhs/runtime/selection.hpp>

#include "support/scratch.hpp"
#include "support/texts.hpp"

namespace uhs::test {
namespace {

struct position_list {
  const sampler& scheme;
  std::vector<std::size_t>& all;
  part_sampler selector = {};
  std::vector<std::size_t> in_batch = {};

  void work(const text_part& part) {
    for (const std::uint32_t offset : selector.select(scheme, part)) in_batch.push_back(part.start + offset);
  }

  void finish() {
    all.insert(all.end(), in_batch.begin(), in_batch.end());
    in_batch.clear();
  }
};

std::vector<std::size_t> positions_in_parts(const sampler& scheme, const std::string& path) {
  std::vector<std::size_t> all;
  part_pipeline parts(scheme.shape(), alphabet::dna(), position_list{scheme, all},
                      scheme.is_local() ? part_order::any : part_order::in_turn);
  sequence_stream record(path);
  parts.add(record);
  parts.finish();
  return all;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(a_record_in_parts_selects_what_its_whole_stretches_do) {
  random_stream random(41);
  const scratch folder;
  for (const scheme_request& asked :
       {scheme_request{.name = "random32", .k = 21, .w = 11, .canonical = true, .mod = true},
        {.name = "lexicographic", .k = 2, .w = 9, .ties = tie_rule::robust},
        {.name = "members", .k = 1, .set = {.name = "mykkeltveit"}}}) {
    const sampler scheme = make_scheme(asked).scheme;
    // A batch holds 2^16 windows, so the first stretch ends at, before or after a cut.
    for (unsigned first = (1U << 16) + scheme.shape().window().w - 3, tried = 0; tried < 5;
         ++first, ++tried) {
      std::string text;
      std::vector<std::size_t> expected;
      for (const unsigned size :
           {first, 1 + random.below(40U), 1 + random.below(150000U), 1 + random.below(40U)}) {
        const letters stretch = size < 100 ? random_word(random, {4, size}) : awkward_text(random, 4, size);
        for (const std::size_t at : marked_positions(scheme, stretch)) expected.push_back(text.size() + at);
        text += alphabet::dna().spell(stretch) + "N";
      }
      std::string file = ">r\n";
      for (std::size_t at = 0, width = 1 + random.below(200U); at < text.size(); at += width)
        file.append(text, at, width).append("\n");
      BOOST_TEST((positions_in_parts(scheme, folder.put("in.fa", file)) == expected),
                 asked.name << " at " << first);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_scheme_by_name_owns_its_file_and_an_unknown_name_is_refused) {
  const scratch folder;
  const sampler members = make_scheme({.name = "members", .from = {folder.put("set", "ACG\nTTT\n")}}).scheme;
  BOOST_TEST(marked_positions(members, alphabet::dna().read("GACGTTTT")) ==
             (std::vector<std::size_t>{1, 4, 5}));
  BOOST_CHECK_THROW(make_scheme({.name = "minimizer", .k = 5, .w = 5}), input_error);
  BOOST_CHECK_THROW(named_set({.name = "docks"}), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
