#pragma once

#include <algorithm>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

#include <fmt/format.h>
#include <zlib.h>

#include <uhs/runtime/survey/job.hpp>

/// A finished unit as one line of text, for checkpoints and for messages between ranks. See docs/formats.md.
namespace uhs::detail {

inline std::string with_checksum(std::string_view text) {
  return fmt::format("{} {:08x}", text,
                     ::crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size()));
}

inline std::string to_record(const finished_unit& done) {
  const survey_tally& tally = done.tally;
  std::string line = fmt::format("{} {} {} {}", done.unit, tally.microseconds, tally.census.components,
                                 to_decimal(tally.census.sets));
  for (const range_end* end : {&tally.least, &tally.greatest}) {
    line += end->root.size() == 0 ? " 0 -" : fmt::format(" {} ", end->path);
    for (const std::uint8_t cut : end->root) line += cut != 0 ? '1' : '0';
  }
  for (const std::uint64_t sets : tally.lengths) line += fmt::format(" {}", sets);
  return with_checksum(line);
}

/// Empty if the line is damaged.
inline std::optional<finished_unit> from_record(std::string_view line, unsigned edges) {
  const std::string_view text = line.substr(0, line.rfind(' '));
  if (with_checksum(text) != line) return std::nullopt;
  std::istringstream fields{std::string(text)};
  finished_unit done;
  survey_tally& tally = done.tally;
  std::string sets;
  fields >> done.unit >> tally.microseconds >> tally.census.components >> sets;
  for (const char digit : sets)
    tally.census.sets = 10 * tally.census.sets + static_cast<unsigned>(digit - '0');
  for (range_end* end : {&tally.least, &tally.greatest}) {
    unsigned path = 0;
    std::string root;
    if (!(fields >> path >> root) || (root != "-" && root.size() != edges)) return std::nullopt;
    if (root == "-") continue;
    *end = {path, done.unit, cut_flags(edges)};
    std::ranges::transform(root, end->root.begin(), [](char flag) { return flag == '1'; });
  }
  for (std::uint64_t sets_of_length = 0; fields >> sets_of_length;) tally.lengths.push_back(sets_of_length);
  return done;
}

}  // namespace uhs::detail
