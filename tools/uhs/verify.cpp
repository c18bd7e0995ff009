#include <uhs/exact/fraction.hpp>
#include <uhs/graph/remaining_path.hpp>
#include <uhs/runtime/set_reader.hpp>

#include "named_set.hpp"
#include "report.hpp"

namespace uhs::cli {

exit_status run_verify(const request& asked) {
  if (asked.name.empty() && asked.operands.empty()) throw input_error("give set files, or --set NAME");
  detail::output_file out(asked.output);
  const loaded_set set = asked.name.empty() ? read_set(asked.operands, asked.given_alphabet())
                                            : loaded_set{build_named_set(asked), asked.chosen_alphabet()};
  const shape s = set.words.shape();
  const std::uint64_t size = set.words.size();
  const analysis found = analyse(set.words);

  report result(s);
  result.add("alphabet", set.symbols.symbols());
  result.add("size", size);
  const std::string share = to_string(fraction(size, word_count(s)));
  result.add(
      "relative_size", share,
      fmt::format("{} ({:.6f})", share, static_cast<double>(size) / static_cast<double>(word_count(s))));
  result.add("decycling", found.path.has_value());
  result.add("minimum", found.path && size == necklace_count(s));
  const std::string witness = set.symbols.spell(found.witness);
  if (found.path) {
    result.add("remaining_path", found.path->value, fmt::format("{} words", found.path->value));
    result.add("longest_string", witness.size(), fmt::format("{} letters", witness.size()));
    result.add("witness", witness);
  } else {
    result.set("remaining_path", nullptr);
    result.set("longest_string", nullptr);
    result.add("witness", witness, witness + ", repeated for ever");
  }
  const bool holds = found.path && (!asked.hit_length || letters_on(*found.path, s) < *asked.hit_length);
  if (asked.hit_length) {
    result.add("holds", holds,
               fmt::format("{} string of {} letters is hit", holds ? "yes: every" : "no: not every",
                           *asked.hit_length));
  }
  result.publish(asked, out);
  return holds ? exit_status::holds : exit_status::does_not_hold;
}

}  // namespace uhs::cli
