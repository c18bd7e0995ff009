#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include <uhs/core/word_set.hpp>

namespace uhs::detail {

/// The best valid set that a search has seen, its start included. Of equals it keeps the last.
class smallest_set {
 public:
  /// Whether it was kept.
  bool offer(word_set set, std::string_view start) {
    const std::uint64_t size = set.size();
    if (set_ && size > size_) return false;
    set_ = std::move(set);
    size_ = size;
    start_ = start;
    return true;
  }

  bool is_known() const { return set_.has_value(); }
  std::uint64_t size() const { return size_; }
  /// The name of the start that led to it.
  std::string_view start() const { return start_; }
  word_set take() { return std::move(set_).value(); }

 private:
  std::optional<word_set> set_;
  std::uint64_t size_ = 0;
  std::string_view start_;
};

}  // namespace uhs::detail
