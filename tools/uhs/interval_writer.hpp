#pragma once

#include <array>
#include <charconv>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

#include "report.hpp"

namespace uhs::cli {

/// Writes name, start and end of each selected k-mer, as BED lines or as JSON arrays. Neighbouring lines
/// differ only in the last four digits of each number, so a line is a copy of a pattern with those filled in.
class interval_writer {
 public:
  interval_writer(output_file& out, bool as_json, unsigned k) : out_(out), as_json_(as_json), k_(k) {
    for (std::size_t n = 0; n < 10000; ++n) std::to_string(10000 + n).copy(&four_digits_[4 * n], 4, 1);
    if (as_json_) out_.write(R"({"intervals":[)");
  }

  void start_record(std::string_view name) {
    if (as_json_) {
      pattern_ = ",[" + json(name).dump();
    } else {
      pattern_ = name;
    }
    pattern_ += separator();
    prefix_size_ = pattern_.size();
    pattern_.resize(prefix_size_ + 48 + stride);
    batch_.resize(std::max(batch_.size(), batch_size + pattern_.size()));
  }

  void write(std::span<const std::uint64_t> starts) {
    for (std::size_t i = 0; i < starts.size();) {
      if (used_ >= batch_size) flush();
      const std::uint64_t first = starts[i++];
      char* const line = pattern_.data();
      char* const start_end = std::to_chars(line + prefix_size_, line + prefix_size_ + 20, first).ptr;
      *start_end = separator();
      char* const end_end = std::to_chars(start_end + 1, start_end + 21, first + k_).ptr;
      *end_end = as_json_ ? ']' : '\n';
      const auto size = static_cast<std::size_t>(end_end + 1 - line);
      char* to = std::copy_n(line, size, batch_.data() + used_);
      if (first >= 1000) {
        const std::uint64_t start_base = first - first % 10000;
        const std::uint64_t end_base = first - (first + k_) % 10000;
        const std::uint64_t past = first + 10000 - std::max(first % 10000, (first + k_) % 10000);
        const std::ptrdiff_t start_at = start_end - 4 - line;
        const char* const full = batch_.data() + batch_size;
        const char* const digits = four_digits_.data();
        for (; i < starts.size() && starts[i] < past && to < full; ++i, to += size) {
          const std::uint64_t start = starts[i];
          std::memcpy(to, line, stride);
          for (std::size_t at = stride; at < size; at += stride) std::memcpy(to + at, line + at, stride);
          std::memcpy(to + start_at, digits + 4 * (start - start_base), 4);
          std::memcpy(to + size - 5, digits + 4 * (start - end_base), 4);
        }
      }
      used_ = static_cast<std::size_t>(to - batch_.data());
    }
  }

  void finish() {
    flush();
    if (as_json_) out_.write("]}\n");
    out_.commit();
  }

 private:
  static constexpr std::size_t batch_size = 1 << 17;
  static constexpr std::size_t stride = 32;

  char separator() const { return as_json_ ? ',' : '\t'; }

  void flush() {
    if (used_ == 0) return;
    const std::size_t first_comma = as_json_ && std::exchange(is_first_, false) ? 1 : 0;
    out_.write({batch_.data() + first_comma, std::exchange(used_, 0) - first_comma});
  }

  output_file& out_;
  bool as_json_;
  unsigned k_;
  bool is_first_ = true;
  std::array<char, 40000> four_digits_{};
  std::string pattern_;
  std::size_t prefix_size_ = 0;
  std::vector<char> batch_;
  std::size_t used_ = 0;
};

}  // namespace uhs::cli
