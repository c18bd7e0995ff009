#include <uhs/runtime/witness.hpp>

#include "../output/report.hpp"

namespace uhs::cli {
namespace {

struct witness_options {
  std::string name;
  std::optional<rotation> origin;
  shape_options words;
  bool search = false;
  common_options common;

  void declare(option_list& list) {
    list.choice("name", name, "The set to avoid", {"mykkeltveit", "champarnaud"}).required();
    words.declare(list);
    list.choice("--origin", origin, "Mykkeltveit: the set to check against; the string avoids both",
                {"least", "greatest"}, {rotation::least, rotation::greatest});
    list.flag("--search", search, "Mykkeltveit: search for a long string even where that is slow (w <= 100)");
    common.declare(list);
  }
};

/// As one line with the report beside it, or within the report as JSON.
void publish_witness(const common_options& asked, letter_view text, const alphabet& symbols,
                     const report& summary, output_file& out) {
  if (!asked.json || !out.is_standard_output()) {
    write_letters(text, symbols, out);
    out.write("\n");
    return summary.publish_beside(asked, out);
  }
  out.write(summary.json_up_to("witness"));
  write_json_string(text, symbols, out);
  out.write("}\n");
  out.commit();
}

exit_status run(const witness_options& asked) {
  const bool is_mykkeltveit = asked.name == "mykkeltveit";
  if (asked.origin && !is_mykkeltveit) throw input_error("--origin goes with mykkeltveit alone");
  if (asked.search && !is_mykkeltveit) throw input_error("--search goes with mykkeltveit alone");
  const shape s = asked.words.chosen_shape();
  const alphabet symbols = asked.words.chosen_alphabet();
  output_file out = asked.common.open_output();
  const rotation origin = asked.origin.value_or(rotation::least);
  const checked_witness found = !is_mykkeltveit ? checked_champarnaud_witness(s, true)
                                : asked.search  ? searched_mykkeltveit_witness(s, origin, true)
                                                : checked_mykkeltveit_witness(s, origin, true);
  report summary(s, symbols);
  summary.add("set", asked.name);
  summary.add("path", found.path.value, fmt::format("{} words", found.path.value));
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
