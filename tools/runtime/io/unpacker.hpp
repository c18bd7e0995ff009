#pragma once

#include <algorithm>
#include <memory>
#include <set>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include <uhs/runtime/reading_options.hpp>
#include "codecs.hpp"
#include "other_formats.hpp"
#include "text_limits.hpp"

/// Takes the layers of compression off a file.
namespace uhs::detail {

/// What the layers of one file share.
struct packed_file {
  std::string name;
  text_limits limits;
  reading_options options;
  unsigned layers = 0;
  /// Of the file itself, which the outermost layer counts.
  std::uint64_t bytes_used = 0;
};

/// Unpacks every member of a file, and accounts for every byte: only zeros and blanks may pad them.
template <class Codec>
class unpacker {
 public:
  unpacker(byte_source packed, std::string format, std::shared_ptr<packed_file> file)
      : packed_(std::move(packed)),
        format_(std::move(format)),
        file_(std::move(file)),
        is_outermost_(file_->layers++ == 0) {}

  std::size_t read(char* to, std::size_t room) {
    std::span<char> out(to, std::min<std::size_t>(room, 1 << 30));
    while (out.data() == to && (state_ == codec_state::within_member || start_member())) {
      const bool has_ended = !has_input();
      const std::size_t offered = in_.size();
      state_ = codec_.step(in_, out);
      if (is_outermost_) file_->bytes_used += offered - in_.size();
      if (state_ == codec_state::corrupt) fail("corrupt");
      if (state_ == codec_state::within_member && has_ended && out.data() == to) fail("truncated");
    }
    const auto size = static_cast<std::size_t>(out.data() - to);
    count_unpacked(size);
    return size;
  }

 private:
  [[noreturn]] void fail(const std::string& state) const {
    throw damaged_stream("the " + format_ + " data is " + state);
  }
  /// Once, however many members there are.
  void note(const std::string& text) {
    if (said_.insert(text).second) file_->options.note(file_->name + ": " + text);
  }

  bool has_input() {
    if (in_.empty() && !ended_) {
      in_ = {input_.data(), packed_(input_.data(), input_.size())};
      ended_ = in_.empty();
    }
    return !ended_;
  }

  void count_unpacked(std::size_t size) {
    const text_limits& limits = file_->limits;
    unpacked_ += size;
    if (unpacked_ <= (limits.free_mebibytes << 20) + limits.expansion * file_->bytes_used) return;
    throw stream_past_limit(
        fmt::format("the {} data unpacks past the limit of {} MiB plus {} times its size; if it is sound, "
                    "pipe it in unpacked",
                    format_, limits.free_mebibytes, limits.expansion));
  }

  /// Passes over what follows a member. False if no other comes.
  bool start_member() {
    if (state_ == codec_state::before_index) skip_razf_index();
    bool has_blanks = false;
    for (; has_input() && (in_[0] == 0 || is_blank(in_[0])); in_ = in_.subspan(1))
      has_blanks = has_blanks || in_[0] != 0;
    if (has_blanks) note("ignored blank text after the end of the " + format_ + " data");
    if (has_input()) {
      if (!Codec::may_start(in_[0])) fail("corrupt: other bytes follow its end");
      codec_.restart();
      return true;
    }
    if (std::exchange(state_, codec_state::complete) == codec_state::complete) return false;
    if (file_->options.checks_eof) {
      throw damaged_stream(
          "the BGZF data is truncated, or was written without its end marker; --no-eof-check reads it");
    }
    note("the BGZF data has no end marker, so it may be cut short");
    return false;
  }

  static bool is_blank(char c) { return c == '\n' || c == '\r' || c == ' ' || c == '\t'; }

  /// A count n, then n / 2^17 + 1 long offsets, n short ones, and the sizes of the text and of the member.
  void skip_razf_index() {
    state_ = codec_state::complete;
    if constexpr (std::is_same_v<Codec, gzip_codec>) {
      if (!has_input() || Codec::may_start(in_[0])) return;
      const std::uint64_t blocks = take_big_endian(4);
      for (std::uint64_t words = 2 * (blocks >> 17) + 2 + blocks; words > 0; --words) take_big_endian(4);
      if (take_big_endian(8) != codec_.member_size()) fail("corrupt: its RAZF index is of another text");
      take_big_endian(8);
      note("this is RAZF; its index was not needed");
    }
  }

  std::uint64_t take_big_endian(unsigned bytes) {
    std::uint64_t value = 0;
    for (; bytes > 0; --bytes, in_ = in_.subspan(1)) {
      if (!has_input()) fail("truncated within its RAZF index");
      value = value << 8 | static_cast<unsigned char>(in_[0]);
    }
    return value;
  }

  byte_source packed_;
  std::string format_;
  std::shared_ptr<packed_file> file_;
  bool is_outermost_;
  Codec codec_;
  std::vector<char> input_ = std::vector<char>(std::size_t{1} << 17);
  std::span<char> in_;
  codec_state state_ = codec_state::within_member;
  std::uint64_t unpacked_ = 0;
  bool ended_ = false;
  std::set<std::string> said_;
};

template <class Codec>
void add_layer(byte_source& source, const std::string& format, const std::shared_ptr<packed_file>& file) {
  if constexpr (std::is_void_v<Codec>) {
    throw damaged_stream("this uhs was built without the library for " + format + "; unpack the file first");
  } else {
    if (file->layers == 3) throw damaged_stream("the file is compressed more than 3 times over");
    source = [held = std::make_shared<unpacker<Codec>>(std::move(source), format, file)](
                 char* to, std::size_t room) { return held->read(to, room); };
  }
}

/// The bytes of a file under whatever compression its first bytes show.
inline byte_source unpacked(byte_source source, packed_file described) {
  const auto file = std::make_shared<packed_file>(std::move(described));
  while (true) {
    const std::string head = peek(source, signature_size);
    const std::string_view after_four = std::string_view(head).substr(std::min<std::size_t>(4, head.size()));
    // "BZh9" alone could be a word.
    const bool is_bzip2 =
        head.starts_with("BZh") && (after_four.starts_with("1AY&SY") || after_four.starts_with('\x17'));
    const bool is_skippable_frame = head.size() > 3 && head[0] >> 4 == 5 && head.substr(1, 3) == "*M\x18";
    if (head.starts_with("\x1f\x8b")) {
      add_layer<gzip_codec>(source, "gzip", file);
    } else if (is_bzip2) {
      add_layer<bzip2_codec>(source, "bzip2", file);
    } else if (head.starts_with("\xfd\x37zXZ")) {
      add_layer<xz_codec>(source, "xz", file);
    } else if (head.starts_with("\x28\xb5\x2f\xfd") || is_skippable_frame) {
      add_layer<zstd_codec>(source, "zstd", file);
    } else {
      refuse_other_formats(head);
      return source;
    }
  }
}

}  // namespace uhs::detail
