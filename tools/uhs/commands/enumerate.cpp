#include <uhs/runtime/set_writer.hpp>

#include "../options/files.hpp"

namespace uhs::cli {
namespace {

struct enumerate_options {
  shape_options words;
  std::optional<std::uint64_t> limit;
  set_notation notation = set_notation::words;
  common_options common;

  void declare(option_list& list) {
    words.declare(list);
    list.number("--limit", limit, "Stop after N sets", 0);
    declare_format(list, notation, "How to write words");
    common.declare(list);
  }
};

exit_status run(const enumerate_options& asked) {
  const shape s = asked.words.chosen_shape();
  const alphabet symbols = asked.words.chosen_alphabet();
  output_file out = asked.common.open_output();
  write_every_mds(s, symbols, {asked.notation, asked.common.json, asked.limit}, out);
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_enumerate(parser& commands) {
  commands.add<enumerate_options>(
      {"enumerate", "List every minimum decycling set, one per line", "-w 4 --limit 3"}, run);
}

}  // namespace uhs::cli
