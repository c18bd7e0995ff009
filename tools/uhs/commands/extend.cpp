#include <filesystem>

#include <uhs/core/strands.hpp>
#include <uhs/runtime/extend.hpp>

#include "../options/named_set.hpp"
#include "designs.hpp"

namespace uhs::cli {
namespace {

struct extend_options {
  shape_options words;
  std::optional<std::uint64_t> hit_length;
  std::vector<std::string> from;
  named_set_options set;
  bool canonical = false;
  set_file_options reading;
  design_options design;
  common_options common;

  void declare(option_list& list) {
    words.declare(list, "; a file gives its own");
    list.number("-L,--length", hit_length, "Hit every string of N letters").required();
    const option from_files =
        list.text("--from", from, "Start from this decycling set (default: the best of a few built-in sets)")
            .shown_as("FILE");
    set.declare(list, "--set").excludes(from_files);
    list.flag("--canonical", canonical, "Write a set that holds the reverse complement of each of its words");
    reading.declare(list);
    design.declare(list);
    common.declare(list);
  }
};

/// Nothing, if the search is to choose.
std::optional<loaded_set> starting_set(const extend_options& asked, string_length length) {
  const auto peak_bytes = [length](shape s) { return extension_bytes(s, length); };
  if (!asked.from.empty()) return asked.reading.read(asked.from, asked.words, peak_bytes);
  if (asked.set.name.empty()) return std::nullopt;
  const alphabet symbols = asked.words.chosen_alphabet();
  const named_set set(asked.set.request(asked.reading, asked.common, asked.canonical), symbols,
                      asked.words.w);
  const shape s = shape_of(set, asked.words);
  if (length < s.w) throw input_error("L is less than w: no word fits in a string that short");
  return loaded_set{set.build(s, peak_bytes), symbols, 0, {}};
}

/// A set may be extended in place, but the result can lack words of the start, so that is kept beside it.
void keep_copy(const std::string& path) {
  std::string copy = path + ".orig";
  for (int n = 2; std::filesystem::exists(std::filesystem::symlink_status(copy)); ++n)
    copy = fmt::format("{}.orig{}", path, n);
  std::filesystem::copy_file(path, copy);
  note(fmt::format("{} is replaced; the starting set is kept as {}", path, copy));
}

exit_status run(const extend_options& asked) {
  const string_length length{asked.hit_length.value_or(0)};
  std::vector<std::string> inputs = asked.from;
  const bool in_place = asked.common.output != "-" && std::erase(inputs, asked.common.output) > 0;
  require_separate_files(asked.from, {"-"});
  output_file out = asked.common.open_output(asked.set.inputs_with(inputs));
  const std::optional<loaded_set> start = starting_set(asked, length);
  const shape s = start ? start->words.shape() : asked.words.chosen_shape();
  const alphabet symbols = start ? start->symbols : asked.words.chosen_alphabet();
  const search_budget budget = asked.design.budget_for_set(asked.common, s, out);
  if (asked.canonical) require_complements(symbols);
  const started_set found =
      start ? extend_and_name_start(start->words, length, asked.canonical ? strands::both : strands::forward,
                                    budget)
      : asked.canonical ? small_hitting_set_on_both_strands(s, length, budget)
                        : small_hitting_set(s, length, budget);
  const auto& [path, set] = found.set;
  report summary(s, symbols);
  summary.add("start", found.start != given_start ? std::string(found.start)
                       : asked.set.name.empty()   ? "file"
                                                  : asked.set.name);
  summary.add("size", set.size());
  summary.add("lower_bound", necklace_count(s), fmt::format("{} (one word per necklace)", necklace_count(s)));
  summary.add("remaining_path", path.value, fmt::format("{} words", path.value));
  summary.add("longest_string", letters_on(path, s).value,
              fmt::format("{} letters", letters_on(path, s).value));
  if (in_place) keep_copy(asked.common.output);
  asked.design.publish(asked.common, budget, set, symbols, summary, out);
  return exit_status::holds;
}

}  // namespace

void add_extend(parser& commands) {
  commands.add<extend_options>(
      {"extend", "Write a small set that hits every string of L letters", "-a ACGT -k 6 -L 20 -o set.txt"},
      run);
}

}  // namespace uhs::cli
