#pragma once

#include <algorithm>
#include <cstring>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <zlib.h>

#include <uhs/runtime/posix_file.hpp>

/// The layers under a text file: the file itself, gzip, and wide encodings.
namespace uhs::detail {

/// Fills up to `room` bytes, and gives how many; 0 at the end.
using byte_source = std::function<std::size_t(char* to, std::size_t room)>;

/// Thrown by a layer that does not know the line; the line reader adds it.
struct damaged_stream : input_error {
  using input_error::input_error;
};

inline std::string display_name(const std::string& path) { return path == "-" ? "standard input" : path; }

inline byte_source file_source(const std::string& path) {
  auto file = std::make_shared<file_descriptor>(path == "-" ? ::dup(STDIN_FILENO)
                                                            : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file->get() < 0) fail_on_file(display_name(path), "read");
  return [file, path](char* to, std::size_t room) {
    for (;;) {
      if (const ssize_t got = ::read(file->get(), to, room); got >= 0) return static_cast<std::size_t>(got);
      if (errno != EINTR) fail_on_file(display_name(path), "read");
    }
  };
}

inline byte_source memory_source(std::string_view bytes) {
  return [bytes](char* to, std::size_t room) mutable {
    const std::size_t size = bytes.copy(to, room);
    bytes.remove_prefix(size);
    return size;
  };
}

inline std::size_t read_fully(const byte_source& source, char* to, std::size_t room) {
  std::size_t filled = 0;
  for (std::size_t got = 1; filled < room && got != 0; filled += got)
    got = source(to + filled, room - filled);
  return filled;
}

/// The first bytes of a source, which will still deliver them.
inline std::string peek(byte_source& source, std::size_t count) {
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

/// Inflates every member. zlib's gzread would drop whatever follows the last one without a word.
class gzip_source {
 public:
  explicit gzip_source(byte_source packed) : packed_(std::move(packed)) {
    if (inflateInit2(&stream_, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }
  gzip_source(const gzip_source&) = delete;
  gzip_source& operator=(const gzip_source&) = delete;
  ~gzip_source() { ::inflateEnd(&stream_); }

  std::size_t read(char* to, std::size_t room) {
    const auto wanted = static_cast<uInt>(std::min<std::size_t>(room, 1 << 30));
    stream_.next_out = reinterpret_cast<Bytef*>(to);
    stream_.avail_out = wanted;
    while (stream_.avail_out == wanted) {
      if (stream_.avail_in == 0) {
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<uInt>(packed_(input_.data(), input_.size()));
      }
      if (between_members_ && stream_.avail_in == 0) break;
      const int status = ::inflate(&stream_, Z_NO_FLUSH);
      if (status == Z_BUF_ERROR) throw damaged_stream("the gzip data is truncated");
      if (status != Z_OK && status != Z_STREAM_END) throw damaged_stream("the gzip data is corrupt");
      between_members_ = status == Z_STREAM_END;
      if (between_members_) ::inflateReset(&stream_);
    }
    return wanted - stream_.avail_out;
  }

 private:
  byte_source packed_;
  std::vector<char> input_ = std::vector<char>(std::size_t{1} << 17);
  z_stream stream_{};
  bool between_members_ = false;
};

/// UTF-16 or UTF-32 as one byte per unit. Words are ASCII, so other characters need only stay apart from it.
inline byte_source narrowed(byte_source wide, std::size_t width, bool big_endian) {
  return
      [wide = std::move(wide), width, big_endian, units = std::string()](char* to, std::size_t room) mutable {
        units.resize(std::min<std::size_t>(room, 1 << 16) * width);
        const std::size_t got = read_fully(wide, units.data(), units.size());
        if (got % width != 0) throw damaged_stream("the text ends in the middle of a wide character");
        for (std::size_t at = 0; at < got; at += width) {
          std::uint32_t unit = 0;
          for (std::size_t i = 0; i < width; ++i)
            unit = unit << 8 | static_cast<unsigned char>(units[at + (big_endian ? i : width - 1 - i)]);
          const bool blank = unit == 0xfeff || unit == 0xa0 || unit == 0x200b;
          *to++ = blank ? ' ' : static_cast<char>(unit < 0x80 ? unit : 0xbf);
        }
        return got / width;
      };
}

/// Peels off whatever layers the first bytes show.
inline byte_source text_source(byte_source source) {
  using namespace std::string_view_literals;
  std::string head = peek(source, 6);
  if (head.starts_with("\x1f\x8b")) {
    source = [gzip = std::make_shared<gzip_source>(std::move(source))](char* to, std::size_t room) {
      return gzip->read(to, room);
    };
    head = peek(source, 6);
  }
  for (const std::string_view magic :
       {"\x1f\x8b"sv, "BZh9"sv, "\xfd\x37zXZ"sv, "\x28\xb5\x2f\xfd"sv, "PK\x03\x04"sv}) {
    if (head.starts_with(magic))
      throw damaged_stream("this is an archive or a workbook, not text or gzipped text; unpack or export it");
  }
  head.resize(4, 'x');
  if (head == "\xff\xfe\0\0"sv || head == "\0\0\xfe\xff"sv)
    return narrowed(std::move(source), 4, head[0] == 0);
  if (head.starts_with("\xff\xfe") || (head[0] != 0 && head[1] == 0))
    return narrowed(std::move(source), 2, false);
  if (head.starts_with("\xfe\xff") || (head[0] == 0 && head[1] != 0))
    return narrowed(std::move(source), 2, true);
  return source;
}

}  // namespace uhs::detail
