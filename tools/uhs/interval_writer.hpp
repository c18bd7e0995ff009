#pragma once

#include <array>
#include <charconv>
#include <cstring>
#include <utility>
#include <vector>

#include "report.hpp"

namespace uhs::cli {

/// Writes numbers that change slowly: all but their last four digits are kept from the time before.
class decimal_writer {
 public:
  decimal_writer() {
    for (std::size_t n = 0; n < 10000; ++n) fmt::format_to(&four_digits_[4 * n], "{:04}", n);
  }

  /// Needs room for 12 characters.
  char* write(char* to, std::uint32_t value) {
    if (value < 10000) return std::to_chars(to, to + 4, value).ptr;
    if (value / 10000 != high_) {
      high_ = value / 10000;
      high_size_ = std::to_chars(high_digits_.begin(), high_digits_.end(), high_).ptr - high_digits_.begin();
    }
    std::memcpy(to, high_digits_.data(), high_digits_.size());
    std::memcpy(to + high_size_, &four_digits_[4 * (value % 10000)], 4);
    return to + high_size_ + 4;
  }

 private:
  std::array<char, 40000> four_digits_{};
  std::array<char, 8> high_digits_{};
  std::ptrdiff_t high_size_ = 0;
  std::uint32_t high_ = 0;
};

/// Writes name, start and end of each selected k-mer, as BED lines or as JSON arrays.
class interval_writer {
 public:
  interval_writer(detail::output_file& out, bool as_json) : out_(out), as_json_(as_json) {}

  void write(std::string_view name, const std::vector<std::uint32_t>& starts, unsigned k) {
    const char separator = as_json_ ? ',' : '\t';
    const std::string prefix =
        (as_json_ ? ",[" + json(name).dump(-1, ' ', false, json::error_handler_t::replace)
                  : std::string(name)) +
        separator;
    constexpr std::size_t batch_size = 1 << 16;
    batch_.resize(std::max(batch_.size(), batch_size + prefix.size() + 32));
    char* end = batch_.data();
    for (const std::uint32_t start : starts) {
      const std::size_t skipped = as_json_ && std::exchange(is_first_, false) ? 1 : 0;
      end = std::copy(prefix.begin() + static_cast<std::ptrdiff_t>(skipped), prefix.end(), end);
      end = numbers_.write(end, start);
      *end++ = separator;
      end = numbers_.write(end, start + k);
      *end++ = as_json_ ? ']' : '\n';
      if (end >= batch_.data() + batch_size) out_.write({batch_.data(), std::exchange(end, batch_.data())});
    }
    out_.write({batch_.data(), end});
  }

 private:
  detail::output_file& out_;
  bool as_json_;
  bool is_first_ = true;
  std::vector<char> batch_;
  decimal_writer numbers_;
};

}  // namespace uhs::cli
