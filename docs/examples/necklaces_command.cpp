// A whole command of uhs, which belongs in tools/uhs/commands/. See docs/contributing.md.
#include <uhs/core/necklace.hpp>

#include "../output/report.hpp"

namespace uhs::cli {
namespace {

struct necklaces_options {
  shape_options words;
  common_options common;

  void declare(option_list& list) {
    words.declare(list);
    common.declare(list);
  }
};

exit_status run(const necklaces_options& asked) {
  const shape s = asked.words.chosen_shape();
  output_file out = asked.common.open_output();
  report result(s, asked.words.chosen_alphabet());
  result.add("necklaces", necklace_count(s));
  result.publish(asked.common, out);
  return exit_status::holds;
}

}  // namespace

void add_necklaces(parser& commands) {
  commands.add<necklaces_options>({"necklaces", "Count the necklaces", "-w 6"}, run);
}

}  // namespace uhs::cli
