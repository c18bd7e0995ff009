#include "byte_source.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <uhs/runtime/progress_line.hpp>
#include "../system/posix_file.hpp"
#include "compressors.hpp"

namespace uhs::detail {
namespace {

/// What the layers of compression on one file share.
struct packed_file {
  std::string name;
  text_limits limits;
  reading_options options;
  /// The outermost layer counts them.
  std::uint64_t bytes_used = 0;
};

/// Unpacks every member of a file, and accounts for every byte: only zeros and blanks may pad them.
class unpacker {
 public:
  unpacker(byte_source packed, codec format, std::shared_ptr<packed_file> file, bool is_outermost)
      : packed_(std::move(packed)),
        codec_(std::move(format)),
        file_(std::move(file)),
        is_outermost_(is_outermost) {}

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
    const text_limits& limits = file_->limits;
    unpacked_ += size;
    if (unpacked_ <= (limits.free_mebibytes << 20) + limits.expansion * file_->bytes_used) return size;
    throw stream_past_limit(
        fmt::format("the {} data unpacks past the limit of {} MiB plus {} times its size; if it is sound, "
                    "pipe it in unpacked",
                    codec_.name, limits.free_mebibytes, limits.expansion));
  }

 private:
  [[noreturn]] void fail(const std::string& state) const {
    throw damaged_stream("the " + codec_.name + " data is " + state);
  }
  void note_once(const std::string& text) {
    if (std::ranges::find(said_, text) == said_.end())
      file_->options.note(file_->name + ": " + said_.emplace_back(text));
  }

  bool has_input() {
    if (in_.empty() && !ended_) {
      in_ = {input_.data(), packed_(input_.data(), input_.size())};
      ended_ = in_.empty();
    }
    return !ended_;
  }
  bool is_at_one_of(std::string_view bytes) { return has_input() && bytes.find(in_[0]) != bytes.npos; }

  /// Passes over what follows a member. False if no other comes.
  bool start_member() {
    if (state_ == codec_state::before_index) skip_razf_index();
    bool has_blanks = false;
    for (; is_at_one_of({"\0 \t\r\n", 5}); in_ = in_.subspan(1)) has_blanks = has_blanks || in_[0] != 0;
    if (has_blanks) note_once("ignored blank text after the end of the " + codec_.name + " data");
    member_start_ = unpacked_;
    if (is_at_one_of(codec_.first_bytes)) return true;
    if (has_input()) fail("corrupt: other bytes follow its end");
    if (std::exchange(state_, codec_state::complete) == codec_state::complete) return false;
    if (file_->options.checks_eof) {
      throw damaged_stream(
          "the BGZF data is truncated, or was written without its end marker; --no-eof-check reads it");
    }
    note_once("the BGZF data has no end marker, so it may be cut short");
    return false;
  }

  /// It holds a count n, n / 2^17 + 1 long offsets, n short ones, and the sizes of the text and the member.
  void skip_razf_index() {
    state_ = codec_state::complete;
    if (!has_input() || is_at_one_of(codec_.first_bytes)) return;
    const std::uint64_t blocks = take_big_endian(4);
    for (std::uint64_t words = 2 * (blocks >> 17) + 2 + blocks; words > 0; --words) take_big_endian(4);
    if (take_big_endian(8) != unpacked_ - member_start_) fail("corrupt: its RAZF index is of another text");
    take_big_endian(8);
    note_once("this is RAZF; its index was not needed");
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
  codec codec_;
  std::shared_ptr<packed_file> file_;
  bool is_outermost_;
  std::vector<char> input_ = std::vector<char>(std::size_t{1} << 17);
  std::span<char> in_;
  codec_state state_ = codec_state::within_member;
  std::uint64_t unpacked_ = 0;
  std::uint64_t member_start_ = 0;
  bool ended_ = false;
  std::vector<std::string> said_;
};

}  // namespace

std::string display_name(const std::string& path) { return path == "-" ? "standard input" : path; }

byte_source file_source(const std::string& path) {
  auto file = std::make_shared<file_descriptor>(path == "-" ? ::dup(STDIN_FILENO)
                                                            : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file->get() < 0) fail_on_file(display_name(path), "read");
  return [file, name = display_name(path), typed = ::isatty(file->get()) != 0](char* to, std::size_t room) {
    const progress_pause pause(typed ? progress_pause::for_terminal : progress_pause::never);
    return read_some(file->get(), to, room, name);
  };
}

byte_source memory_source(std::string_view bytes) {
  return [bytes](char* to, std::size_t room) mutable {
    const std::size_t size = bytes.copy(to, room);
    bytes.remove_prefix(size);
    return size;
  };
}

byte_source unpacked(byte_source source, const std::string& name, const text_limits& limits,
                     const reading_options& options) {
  const auto file = std::make_shared<packed_file>(packed_file{name, limits, options});
  for (unsigned layers = 0; std::optional<codec> format = codec_for(peek(source, 10)); ++layers) {
    if (layers == 3) throw damaged_stream("the file is compressed more than 3 times over");
    const auto layer = std::make_shared<unpacker>(std::move(source), std::move(*format), file, layers == 0);
    source = [layer](char* to, std::size_t room) { return layer->read(to, room); };
  }
  return source;
}

std::size_t read_fully(const byte_source& source, char* to, std::size_t room) {
  std::size_t filled = 0;
  for (std::size_t got = 1; filled < room && got != 0; filled += got)
    got = source(to + filled, room - filled);
  return filled;
}

std::string peek(byte_source& source, std::size_t count) {
  std::string head(count, '\0');
  head.resize(read_fully(source, head.data(), count));
  source = [unread = head, ended = head.size() < count, rest = std::move(source)](char* to,
                                                                                  std::size_t room) mutable {
    if (unread.empty()) return ended ? 0 : rest(to, room);
    const std::size_t size = unread.copy(to, room);
    unread.erase(0, size);
    return size;
  };
  return head;
}

}  // namespace uhs::detail
