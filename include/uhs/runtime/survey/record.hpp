#pragma once

#include <algorithm>
#include <optional>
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

/// Takes the fields of a line in turn. After a bad one, the rest read as empty.
class record_fields {
 public:
  explicit record_fields(std::string_view text) : rest_(text) {}

  bool at_end() const { return rest_.empty(); }
  bool is_sound() const { return sound_; }
  void require(bool condition) {
    sound_ = sound_ && condition;
    if (!sound_) rest_ = {};
  }

  std::string_view text() {
    const std::string_view field = rest_.substr(0, rest_.find(' '));
    rest_.remove_prefix(std::min(rest_.size(), field.size() + 1));
    require(!field.empty());
    return field;
  }

  template <class Int>
  Int number() {
    Int value = 0;
    for (const char digit : text()) {
      require(digit >= '0' && digit <= '9' && !__builtin_mul_overflow(value, 10, &value) &&
              !__builtin_add_overflow(value, digit - '0', &value));
    }
    return value;
  }

 private:
  std::string_view rest_;
  bool sound_ = true;
};

/// Empty if the line is damaged.
inline std::optional<finished_unit> from_record(std::string_view line, const cut_graph& graph) {
  const std::string_view text = line.substr(0, line.rfind(' '));
  if (with_checksum(text) != line) return std::nullopt;
  record_fields fields(text);
  finished_unit done;
  survey_tally& tally = done.tally;
  done.unit = fields.number<unsigned>();
  tally.microseconds = fields.number<std::uint64_t>();
  tally.census.components = fields.number<std::uint64_t>();
  tally.census.sets = fields.number<set_count>();
  for (range_end* end : {&tally.least, &tally.greatest}) {
    const auto path = fields.number<unsigned>();
    const std::string_view root = fields.text();
    if (root == "-") continue;
    if (root.size() != graph.edges || root.find_first_not_of("01") != root.npos || path >= graph.nodes)
      return std::nullopt;
    *end = {path, done.unit, cut_flags(graph.edges)};
    std::ranges::transform(root, end->root.begin(), [](char flag) { return flag == '1'; });
    fields.require(is_minimum_decycling(graph.set_of(end->root)));
  }
  while (!fields.at_end()) tally.lengths.push_back(fields.number<std::uint64_t>());
  return fields.is_sound() ? std::optional(std::move(done)) : std::nullopt;
}

}  // namespace uhs::detail
