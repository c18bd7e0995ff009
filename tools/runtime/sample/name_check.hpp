#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include <fmt/format.h>

#include <uhs/runtime/sequence_reader.hpp>

#include "../io/line_reader.hpp"

namespace uhs::detail {

/// Warns, once for each kind, of record names that tools reading BED would get wrong.
class name_check {
 public:
  void look_at(const sequence_stream& record, const std::function<void(const std::string&)>& on_warning) {
    const std::string& name = record.name();
    const auto warn = [&](bool& warned, const char* problem) {
      if (!std::exchange(warned, true))
        on_warning(fmt::format("{}: the name {} {}", record.place(), in_quotes(name), problem));
    };
    if (!warned_of_repeat_ && is_repeated(name))
      warn(warned_of_repeat_, "is a duplicate, so BED cannot tell the records apart");
    if (name.starts_with('#') || name.starts_with("track") || name.starts_with("browser"))
      warn(warned_of_header_, "starts like a BED header, so other tools will skip its lines");
    if (std::ranges::any_of(name, [](unsigned char c) { return c < ' ' || c > '~'; }))
      warn(warned_of_character_, "is not printable ASCII, as BED asks, so other tools may misread it");
    if (name.size() > longest_name)
      warn(warned_of_length_, "is past the 255 characters that BED allows, so other tools may refuse it");
  }

 private:
  static constexpr std::size_t most_kept = 1 << 18;
  static constexpr std::size_t longest_name = 255;

  /// By hashes of the first names only, so that memory does not follow the number of reads.
  bool is_repeated(const std::string& name) {
    if (kept_ == most_kept) return false;
    if (2 * kept_ >= hashes_.size()) {
      for (const std::size_t old : std::exchange(hashes_, std::vector<std::size_t>(4 * hashes_.size()))) {
        if (old != 0) slot_for(old) = old;
      }
    }
    const std::size_t hash = std::max<std::size_t>(std::hash<std::string>{}(name), 1);
    ++kept_;
    return std::exchange(slot_for(hash), hash) != 0;
  }

  std::size_t& slot_for(std::size_t hash) {
    std::size_t at = hash & (hashes_.size() - 1);
    while (hashes_[at] != 0 && hashes_[at] != hash) at = (at + 1) & (hashes_.size() - 1);
    return hashes_[at];
  }

  std::vector<std::size_t> hashes_ = std::vector<std::size_t>(128);
  std::size_t kept_ = 0;
  bool warned_of_repeat_ = false;
  bool warned_of_header_ = false;
  bool warned_of_character_ = false;
  bool warned_of_length_ = false;
};

}  // namespace uhs::detail
