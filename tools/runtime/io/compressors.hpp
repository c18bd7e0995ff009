#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

/// gzip, bzip2, xz and zstd behind one interface. Each step moves both spans past what it has used.
namespace uhs::detail {

/// Gives whether the stream has ended.
using packer = std::function<bool(std::span<char>& in, std::span<char>& out, bool is_last)>;

/// What the name of a file promises; null for plain text.
packer packer_for(const std::string& path);

enum class codec_state : std::uint8_t {
  within_member,
  /// A member has ended, but the format says that another follows.
  between_members,
  /// A member of RAZF has ended, and its index follows.
  before_index,
  complete,
  corrupt
};

struct codec {
  std::string name;
  /// A member starts with one of these.
  std::string_view first_bytes;
  /// Unpacks no further than the end of a member, and is then ready for the next.
  std::function<codec_state(std::span<char>& in, std::span<char>& out)> step;
};

/// What the first ten bytes of a file show; empty if it is not compressed.
std::optional<codec> codec_for(std::string_view head);

}  // namespace uhs::detail
