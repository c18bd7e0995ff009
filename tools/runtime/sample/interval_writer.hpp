#pragma once

#include <array>
#include <charconv>
#include <cstring>
#include <span>
#include <vector>

#include <uhs/core/strands.hpp>
#include <uhs/runtime/selection.hpp>

#include "../io/json_text.hpp"

namespace uhs::detail {

/// Spells the selected k-mers as BED lines, or as JSON arrays that each start with a comma. Neighbouring
/// lines differ only in the last four digits of each number, so a line is a copy of a pattern with those
/// filled in.
class interval_writer {
 public:
  interval_writer(window_shape s, bool as_json, bool with_strand)
      : shape_(s),
        as_json_(as_json),
        with_strand_(with_strand),
        ending_(as_json       ? (with_strand ? R"(,"+"])" : "]")
                : with_strand ? "\t.\t0\t+\n"
                              : "\n") {}

  void write(const text_part& part, std::span<const std::uint32_t> offsets) {
    const char separator = as_json_ ? ',' : '\t';
    pattern_ = (as_json_ ? ",[" + json_quoted(part.name) : std::string(part.name)) + separator;
    const std::size_t prefix = pattern_.size();
    pattern_.resize(prefix + 48 + stride);
    if (const std::size_t most = used_ + (offsets.size() + 1) * pattern_.size(); text_.size() < most)
      text_.resize(most);
    char* const line = pattern_.data();
    const char* const digits = four_digits().data();
    char* to = text_.data() + used_;
    for (const std::uint32_t *at = offsets.data(), *const end = at + offsets.size(); at != end;) {
      const std::uint64_t first = part.start + *at;
      char* const start_end = std::to_chars(line + prefix, line + prefix + 20, first).ptr;
      *start_end = separator;
      char* const end_end = std::to_chars(start_end + 1, start_end + 21, first + shape_.k).ptr;
      const auto size = static_cast<std::size_t>(std::ranges::copy(ending_, end_end).out - line);
      const std::uint32_t* const run = at;
      char* const run_text = to;
      to = std::copy_n(line, size, to);
      // Both numbers keep their leading digits for this many more positions.
      const std::uint64_t base = *at++;
      const std::uint64_t start_low = first % 10000;
      const std::uint64_t end_low = (first + shape_.k) % 10000;
      const std::uint64_t past = base + (first < 1000 ? 0 : 10000 - std::max(start_low, end_low));
      const std::ptrdiff_t start_at = start_end - 4 - line;
      const std::ptrdiff_t end_at = end_end - 4 - line;
      for (; at != end && *at < past; ++at, to += size) {
        const std::uint64_t further = *at - base;
        std::memcpy(to, line, stride);
        for (std::size_t more = stride; more < size; more += stride)
          std::memcpy(to + more, line + more, stride);
        std::memcpy(to + start_at, digits + 4 * (start_low + further), 4);
        std::memcpy(to + end_at, digits + 4 * (end_low + further), 4);
      }
      if (with_strand_) fill_strands(part.text, {run, at}, run_text + size - (as_json_ ? 3 : 2), size);
    }
    used_ = static_cast<std::size_t>(to - text_.data());
  }

  /// What has been written since the last call. It lasts until the next write.
  std::string_view take() { return {text_.data(), std::exchange(used_, 0)}; }

 private:
  static constexpr std::size_t stride = 32;

  static const std::array<char, 40000>& four_digits() {
    static const auto table = [] {
      std::array<char, 40000> digits{};
      for (std::size_t n = 0; n < 10000; ++n) std::to_string(10000 + n).copy(&digits[4 * n], 4, 1);
      return digits;
    }();
    return table;
  }

  void fill_strands(letter_view text, std::span<const std::uint32_t> offsets, char* to,
                    std::size_t size) const {
    for (const std::uint32_t offset : offsets) {
      *to = is_canonical(text.subspan(offset, shape_.k), shape_.sigma) ? '+' : '-';
      to += size;
    }
  }

  window_shape shape_;
  bool as_json_;
  bool with_strand_;
  std::string_view ending_;
  std::string pattern_;
  std::vector<char> text_;
  std::size_t used_ = 0;
};

}  // namespace uhs::detail
