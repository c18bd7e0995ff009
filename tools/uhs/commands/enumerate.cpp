#include <tools/runtime/count/job.hpp>
#include <uhs/mds/search.hpp>

#include "../kernels/enumeration.hpp"
#include "../options/common.hpp"

namespace uhs::cli {
namespace {

struct enumerate_options {
  shape_options words;
  std::optional<std::uint64_t> limit;
  std::string format = "words";
  common_options common;

  void declare(option_list& list) {
    words.declare(list);
    list.number("--limit", limit, "Stop after N sets", 0);
    list.choice("--format", format, "How to write words", {"words", "integers"});
    common.declare(list);
  }
};

exit_status run(const enumerate_options& asked) {
  const shape s = detail::searchable(asked.words.chosen_shape());
  const alphabet symbols = asked.words.chosen_alphabet();
  output_file out = asked.common.open_output();
  // Standard output can be read as it comes, but a file appears only once it is whole.
  const bool never_ends = necklace_count(s) > detail::most_surveyed_necklaces ||
                          detail::takes_days({s, survey_goal::lengths, false});
  if (never_ends && !asked.limit && out.appears_on_commit())
    throw limit_error(describe(s) + " has more sets than a file can hold; give --limit");
  write_every_mds(s, symbols, {asked.common.json, asked.format == "integers", asked.limit}, out);
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_enumerate(parser& commands) {
  commands.add<enumerate_options>(
      {"enumerate", "List every minimum decycling set, one per line", "-w 4 --limit 3"}, run);
}

}  // namespace uhs::cli
