#pragma once

#include <algorithm>
#include <iterator>
#include <string>
#include <type_traits>
#include <vector>

#include <boost/locale/utf.hpp>

#include <uhs/runtime/reader/codecs.hpp>

/// The layers between a file and its text: compression, and wide encodings.
namespace uhs::detail {

/// Unpacks every member of a file, and accounts for every byte: only zeros may pad them.
template <class Codec>
class unpacker {
 public:
  unpacker(byte_source packed, std::string format) : packed_(std::move(packed)), format_(std::move(format)) {}

  std::size_t read(char* to, std::size_t room) {
    std::span<char> out(to, std::min<std::size_t>(room, 1 << 30));
    while (out.data() == to) {
      if (in_.empty() && !ended_) {
        in_ = {input_.data(), packed_(input_.data(), input_.size())};
        ended_ = in_.empty();
      }
      if (state_ != codec_state::within_member) {
        if (ended_ && state_ == codec_state::complete) break;
        if (ended_) throw damaged_stream("the BGZF data is truncated: its end marker is missing");
        while (!in_.empty() && in_[0] == 0) in_ = in_.subspan(1);
        if (in_.empty()) continue;
        codec_.restart();
      }
      state_ = codec_.step(in_, out);
      if (state_ == codec_state::corrupt) throw damaged_stream("the " + format_ + " data is corrupt");
      if (state_ == codec_state::within_member && ended_ && out.data() == to)
        throw damaged_stream("the " + format_ + " data is truncated");
    }
    return static_cast<std::size_t>(out.data() - to);
  }

 private:
  byte_source packed_;
  std::string format_;
  Codec codec_;
  std::vector<char> input_ = std::vector<char>(std::size_t{1} << 17);
  std::span<char> in_;
  codec_state state_ = codec_state::within_member;
  bool ended_ = false;
};

template <class Codec>
byte_source unpacked(byte_source packed, const std::string& format) {
  if constexpr (std::is_void_v<Codec>) {
    throw damaged_stream("this uhs was built without the library for " + format + "; unpack the file first");
  } else {
    return [held = std::make_shared<unpacker<Codec>>(std::move(packed), format)](char* to, std::size_t room) {
      return held->read(to, room);
    };
  }
}

/// UTF-16 or UTF-32, as UTF-8.
template <class Unit>
class wide_text {
 public:
  wide_text(byte_source wide, bool big_endian) : wide_(std::move(wide)), big_endian_(big_endian) {}

  std::size_t operator()(char* to, std::size_t room) {
    if (given_ == text_.size()) convert_more();
    const std::size_t size = text_.copy(to, room, given_);
    given_ += size;
    return size;
  }

 private:
  void convert_more() {
    namespace utf = boost::locale::utf;
    std::string bytes(std::size_t{1} << 16, '\0');
    const std::size_t got = read_fully(wide_, bytes.data(), bytes.size());
    for (std::size_t at = 0; at + sizeof(Unit) <= got; at += sizeof(Unit)) {
      std::uint32_t unit = 0;
      for (std::size_t i = 0; i < sizeof(Unit); ++i)
        unit = unit << 8 | static_cast<unsigned char>(bytes[at + (big_endian_ ? i : sizeof(Unit) - 1 - i)]);
      units_.push_back(static_cast<Unit>(unit));
    }
    text_.clear();
    given_ = 0;
    auto done = units_.begin();
    for (auto next = done; next != units_.end(); done = next) {
      const utf::code_point point = utf::utf_traits<Unit>::decode(next, units_.end());
      if (point == utf::incomplete) break;
      if (point == utf::illegal) throw damaged_stream("the text is not valid UTF-16 or UTF-32");
      utf::utf_traits<char>::encode(point, std::back_inserter(text_));
    }
    units_.erase(units_.begin(), done);
    if (got % sizeof(Unit) != 0 || (got < bytes.size() && !units_.empty()))
      throw damaged_stream("the text ends in the middle of a wide character");
  }

  byte_source wide_;
  bool big_endian_;
  std::vector<Unit> units_;
  std::string text_;
  std::size_t given_ = 0;
};

/// Takes off one layer of compression, if the first bytes show one.
inline bool unpack_layer(byte_source& source) {
  const std::string head = peek(source, 10);
  const std::string_view after_four = std::string_view(head).substr(std::min<std::size_t>(4, head.size()));
  // "BZh9" alone could be a word.
  const bool is_bzip2 = head.starts_with("BZh") && (after_four == "1AY&SY" || after_four.starts_with('\x17'));
  const bool is_skippable_frame = head.size() > 3 && head[0] >> 4 == 5 && head.substr(1, 3) == "*M\x18";
  if (head.starts_with("\x1f\x8b")) {
    source = unpacked<gzip_codec>(std::move(source), "gzip");
  } else if (is_bzip2) {
    source = unpacked<bzip2_codec>(std::move(source), "bzip2");
  } else if (head.starts_with("\xfd\x37zXZ")) {
    source = unpacked<xz_codec>(std::move(source), "xz");
  } else if (head.starts_with("\x28\xb5\x2f\xfd") || is_skippable_frame) {
    source = unpacked<zstd_codec>(std::move(source), "zstd");
  } else {
    return false;
  }
  return true;
}

inline void refuse_other_formats(std::string_view head) {
  const bool is_cram = head.starts_with("CRAM") && head.size() > 4 && head[4] >= 1 && head[4] <= 8;
  if (head.starts_with("BAM\1") || is_cram || head.starts_with("@HD\tVN:") || head.starts_with("@SQ\tSN:"))
    throw damaged_stream("this is BAM, CRAM or SAM; pipe it through 'samtools fasta'");
  for (const std::string_view magic :
       {"PK\x03\x04", "7z\xbc\xaf", "Rar!\x1a", "\x04\x22\x4d\x18", "\x1f\x9d", "\xd0\xcf\x11\xe0"}) {
    if (head.starts_with(magic))
      throw damaged_stream("this is an archive or a workbook, not text; unpack or export it");
  }
}

/// The text of a file as UTF-8, or in whatever 8-bit encoding it has.
inline byte_source text_source(byte_source source) {
  using namespace std::string_view_literals;
  for (int layers = 0; unpack_layer(source);) {
    if (++layers > 3) throw damaged_stream("the file is compressed more than 3 times over");
  }
  std::string head = peek(source, 8);
  refuse_other_formats(head);
  head.resize(4, 'x');
  const bool starts_high = head[0] == 0 && head[1] == 0;
  if (head == "\xff\xfe\0\0"sv || head == "\0\0\xfe\xff"sv)
    return wide_text<char32_t>(std::move(source), starts_high);
  if (head.starts_with("\xff\xfe") || (head[0] != 0 && head[1] == 0))
    return wide_text<char16_t>(std::move(source), false);
  if (head.starts_with("\xfe\xff") || (head[0] == 0 && head[1] != 0))
    return wide_text<char16_t>(std::move(source), true);
  return source;
}

}  // namespace uhs::detail
