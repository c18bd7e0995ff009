#include <uhs/runtime/header_writer.hpp>
#include <uhs/runtime/large_path.hpp>

#include "named_set.hpp"
#include "report.hpp"
#include "set_files.hpp"

namespace uhs::cli {
namespace {

loaded_set set_to_verify(const request& asked) {
  if (asked.name.empty() && asked.operands.empty()) throw input_error("give set files, or --set NAME");
  const auto with_header = [](shape s) {
    detail::require_header_size(s);
    return analysis_bytes(s) + 8 * detail::table_bytes(s);
  };
  std::uint64_t (*const peak_bytes)(shape) = asked.header_path.empty() ? analysis_bytes : +with_header;
  if (!asked.name.empty()) return {build_named_set(asked, peak_bytes), asked.chosen_alphabet(), 0, {}};
  return load_set(asked, asked.operands, {asked.given_alphabet(), asked.w, {}}, peak_bytes);
}

void add_path(report& result, const analysis& found, const alphabet& symbols) {
  const std::string witness = symbols.spell(found.witness);
  if (found.path) {
    result.add("remaining_path", found.path->value, fmt::format("{} words", found.path->value));
    result.add("longest_string", witness.size(), fmt::format("{} letters", witness.size()));
    result.add("witness", witness);
  } else {
    result.set("remaining_path", nullptr);
    result.set("longest_string", nullptr);
    result.add("witness", witness, witness + ", repeated for ever");
  }
}

/// A string of exactly `length` letters that the set misses, or its start if that is long.
std::string escaping_string(const analysis& found, const alphabet& symbols, std::uint64_t length) {
  const std::uint64_t shown = found.path ? length : std::min<std::uint64_t>(length, 10000);
  letters text;
  for (std::uint64_t i = 0; i < shown; ++i) text.push_back(found.witness[i % found.witness.size()]);
  return symbols.spell(text) + (shown < length ? "..." : "");
}

}  // namespace

exit_status run_verify(const request& asked) {
  detail::output_file out(asked.output);
  std::optional<detail::output_file> header;
  if (!asked.header_path.empty()) header.emplace(asked.header_path);
  loaded_set set = set_to_verify(asked);
  const shape s = set.words.shape();
  const std::uint64_t size = set.words.size();
  const std::optional<word_set> kept = header ? std::optional(set.words) : std::nullopt;
  const analysis found = large_analyse(std::move(set.words), true);

  report result(s);
  result.add("alphabet", set.symbols.symbols());
  result.add("size", size);
  result.add_fraction("relative_size", fraction(size, word_count(s)));
  result.add("decycling", found.path.has_value());
  result.add("minimum", found.path && size == necklace_count(s));
  add_path(result, found, set.symbols);
  result.set("duplicates", set.duplicates);
  result.set("notes", set.notes);
  const bool holds = found.path && (!asked.hit_length || letters_on(*found.path, s) < *asked.hit_length);
  if (asked.hit_length) {
    result.add("holds", holds,
               holds ? fmt::format("yes: every string of {} letters is hit", *asked.hit_length)
                     : fmt::format("no: {} escapes", escaping_string(found, set.symbols, *asked.hit_length)));
  }
  if (header && holds) {
    const string_length length{asked.hit_length.value_or(found.witness.size() + 1)};
    header->write(set_header(*kept, set.symbols, length, header_name(asked, asked.header_path)));
    header->commit();
    const bool proved = word_count(s) <= max_header_proof_words;
    result.add("header_proves", proved,
               proved ? "yes, by static_assert"
                      : "no: the set is too large for the compiler; this command has checked it");
  }
  if (asked.header_path != "-") result.publish(asked, out);
  return holds ? exit_status::holds : exit_status::does_not_hold;
}

}  // namespace uhs::cli
