#pragma once

#include <cstddef>
#include <cstdint>

/// What keeps a small file that never ends from filling the memory, or the day. See docs/formats.md.
namespace uhs::detail {

/// The most of a line that is held at once.
inline constexpr std::size_t longest_line = std::size_t{1} << 20;

/// Rows that bring nothing new (blanks, comments and repeats) may outnumber the others only so far.
inline constexpr std::uint64_t free_rows = std::uint64_t{1} << 24;
inline constexpr std::uint64_t rows_per_entry = 8;

/// What becomes of a line past longest_line.
enum class long_lines : std::uint8_t { refused, cut_between_fields, cut_anywhere };

struct text_limits {
  long_lines delivery;
  /// Compressed data may unpack to free_mebibytes, plus `expansion` times its own size.
  std::uint64_t free_mebibytes;
  std::uint64_t expansion;
};

inline constexpr text_limits table_limits{long_lines::refused, 16, 4096};
inline constexpr text_limits set_limits{long_lines::cut_between_fields, 16, 4096};
/// All of a certificate is kept, and a real one hardly packs.
inline constexpr text_limits certificate_limits{long_lines::cut_between_fields, 16, 100};
/// A masked chromosome starts with many megabytes of N.
inline constexpr text_limits sequence_limits{long_lines::cut_anywhere, 256, 4096};

}  // namespace uhs::detail
