#include "../kernels/witnesses.hpp"

namespace uhs::cli {
namespace {

struct witness_options {
  named_set_options set;
  shape_options words;
  bool search = false;
  common_options common;

  void declare(option_list& list) {
    list.choice("name", set.name, "The set to avoid", {"mykkeltveit", "champarnaud"}).required();
    words.declare(list);
    list.choice("--origin", set.origin, "Mykkeltveit: the set to check against; the string avoids both",
                {"least", "greatest"});
    list.flag("--search", search, "Mykkeltveit: search for a long string even where that is slow (w <= 100)");
    common.declare(list);
  }
};

exit_status run(const witness_options& asked) {
  asked.set.check();
  if (asked.search && asked.set.name != "mykkeltveit")
    throw input_error("--search goes with mykkeltveit alone");
  const shape s = asked.words.chosen_shape();
  const alphabet symbols = asked.words.chosen_alphabet();
  output_file out = asked.common.open_output();
  const found_witness found = find_witness(asked.set, s, asked.search);
  report summary(s, symbols);
  summary.add("set", asked.set.name);
  summary.add("path", found.words, fmt::format("{} words", found.words));
  summary.add("string_length", found.text.size(), fmt::format("{} letters", found.text.size()));
  publish_witness(asked.common, found.text, symbols, summary, out);
  return exit_status::holds;
}

}  // namespace

void add_witness(parser& commands) {
  commands.add<witness_options>({"witness", "Write a long string that avoids a set, checked word by word",
                                 "mykkeltveit -w 100 -o string.txt"},
                                run);
}

}  // namespace uhs::cli
