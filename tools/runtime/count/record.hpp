#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>

#include <fmt/format.h>
#include <zlib.h>

#include "job.hpp"

/// A finished unit as one line of text, for checkpoints and for messages between ranks. See docs/formats.md.
namespace uhs::detail {

inline std::uint32_t crc_of(std::string_view text) {
  return static_cast<std::uint32_t>(::crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size()));
}

inline std::string with_checksum(std::string_view text) {
  return fmt::format("{} {:08x}", text, crc_of(text));
}

inline std::string tally_text(const survey_tally& tally) {
  std::string line =
      fmt::format("{} {} {}", tally.microseconds, tally.census.components, to_decimal(tally.census.sets));
  for (const range_end* end : {&tally.least, &tally.greatest}) {
    line += end->root.size() == 0 ? " 0 -" : fmt::format(" {} ", end->path);
    for (const std::uint8_t cut : end->root) line += cut != 0 ? '1' : '0';
  }
  for (const std::uint64_t sets : tally.lengths) line += fmt::format(" {}", sets);
  return line;
}

inline std::string address_text(const unit_address& address) {
  std::string text;
  for (const decision made : address)
    text.append(text.empty() ? "" : ",")
        .append(std::to_string(made.word))
        .append(made.more ? ">" : "<=")
        .append(std::to_string(made.cuts));
  return text.empty() ? "-" : text;
}

inline std::string to_record(const finished_unit& done) {
  return with_checksum(address_text(done.unit) + ' ' + address_text(done.stop) + ' ' +
                       tally_text(done.tally));
}

/// Takes the fields of a line in turn. After a bad one, the rest read as empty.
class record_fields {
 public:
  explicit record_fields(std::string_view text) : rest_(text) {}

  /// Those of a line that ends in its checksum.
  static record_fields checked(std::string_view line) {
    record_fields fields(line.substr(0, line.rfind(' ')));
    fields.require(with_checksum(fields.rest_) == line);
    return fields;
  }

  bool at_end() const { return rest_.empty(); }
  std::string_view rest() const { return rest_; }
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

  unit_address address(const cut_graph& graph) {
    const std::string_view field = text();
    unit_address decisions;
    const char* const end = field.data() + field.size();
    for (const char* at = field.data(); field != "-" && at != end && sound_; at += at != end ? 1 : 0) {
      decision& made = decisions.emplace_back();
      at = std::from_chars(at, end, made.word).ptr;
      made.more = at != end && *at == '>';
      at = std::from_chars(at + std::min<std::ptrdiff_t>(made.more ? 1 : 2, end - at), end, made.cuts).ptr;
      require(made.word < graph.edges && graph.tail[made.word] != graph.head[made.word] &&
              std::abs(made.cuts) <= static_cast<int>(graph.shape.w));
    }
    require(address_text(decisions) == field);
    return decisions;
  }

  /// Takes the rest of the line.
  survey_tally tally(const cut_graph& graph) {
    survey_tally found;
    found.microseconds = number<std::uint64_t>();
    found.census.components = number<std::uint64_t>();
    found.census.sets = number<set_count>();
    for (range_end* end : {&found.least, &found.greatest}) {
      const auto path = number<unsigned>();
      const std::string_view root = text();
      if (root == "-") continue;
      require(root.size() == graph.edges && root.find_first_not_of("01") == root.npos && path < graph.nodes);
      if (!sound_) break;
      *end = {path, cut_flags(graph.edges)};
      std::ranges::transform(root, end->root.begin(), [](char flag) { return flag == '1'; });
      require(is_minimum_decycling(graph.set_of(end->root)));
    }
    while (!at_end()) found.lengths.push_back(number<std::uint64_t>());
    return found;
  }

 private:
  std::string_view rest_;
  bool sound_ = true;
};

/// Empty if the line is damaged.
inline std::optional<finished_unit> from_record(std::string_view line, const cut_graph& graph) {
  record_fields fields = record_fields::checked(line);
  finished_unit done{fields.address(graph), fields.address(graph), fields.tally(graph)};
  return fields.is_sound() ? std::optional(std::move(done)) : std::nullopt;
}

}  // namespace uhs::detail
