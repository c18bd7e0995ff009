#pragma once

#include <array>
#include <cstdint>
#include <new>
#include <span>
#include <string_view>

#include <zlib.h>
#ifdef UHS_WITH_BZIP2
#include <bzlib.h>
#endif
#ifdef UHS_WITH_XZ
#include <lzma.h>
#endif
#ifdef UHS_WITH_ZSTD
#include <zstd.h>
#include <zstd_errors.h>
#endif

#include "byte_source.hpp"

/// Each compression library behind one interface. A codec unpacks one member of a file: step(in, out) moves
/// both spans past what it has used, restart() readies it for the next member, and may_start(byte) tells
/// whether one could start so.
namespace uhs::detail {

enum class codec_state : std::uint8_t {
  within_member,
  /// A member has ended, but the format says that another follows.
  between_members,
  /// A member of RAZF has ended, and its index follows.
  before_index,
  complete,
  corrupt
};

/// zlib, bzip2 and xz share the names of their streams' fields.
template <class Stream, class Run>
auto run_on(Stream& stream, std::span<char>& in, std::span<char>& out, Run run) {
  stream.next_in = reinterpret_cast<decltype(stream.next_out)>(in.data());
  stream.avail_in = static_cast<unsigned>(in.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
  stream.avail_out = static_cast<unsigned>(out.size());
  const auto status = run(&stream);
  in = in.last(stream.avail_in);
  out = out.last(stream.avail_out);
  return status;
}

/// The libraries keep pointers into their streams.
struct immovable {
  immovable() = default;
  immovable(const immovable&) = delete;
  immovable& operator=(const immovable&) = delete;
  ~immovable() = default;
};

class gzip_codec : immovable {
 public:
  gzip_codec() {
    if (inflateInit2(&stream_, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
    restart();
  }
  ~gzip_codec() { ::inflateEnd(&stream_); }

  static bool may_start(char byte) { return byte == '\x1f'; }
  std::uint64_t member_size() const { return stream_.total_out; }

  void restart() {
    ::inflateReset(&stream_);
    header_ = {};
    header_.extra = extra_.data();
    header_.extra_max = static_cast<uInt>(extra_.size());
    ::inflateGetHeader(&stream_, &header_);
  }

  codec_state step(std::span<char>& in, std::span<char>& out) {
    const int status = run_on(stream_, in, out, [](z_stream* s) { return ::inflate(s, Z_NO_FLUSH); });
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_OK || status == Z_BUF_ERROR) return codec_state::within_member;
    if (status != Z_STREAM_END) return codec_state::corrupt;
    const std::string_view extra(reinterpret_cast<const char*>(extra_.data()), header_.extra_len);
    if (extra.starts_with("RAZF")) return codec_state::before_index;
    // BGZF ends with an empty block.
    return marks_bgzf(extra) && member_size() > 0 ? codec_state::between_members : codec_state::complete;
  }

 private:
  /// Each subfield is two letters, a length of two bytes, and its data. BGZF's is BC, at any place.
  static bool marks_bgzf(std::string_view extra) {
    const auto byte = [&](std::size_t at) -> std::size_t { return static_cast<unsigned char>(extra[at]); };
    for (std::size_t at = 0; at + 4 <= extra.size(); at += 4 + byte(at + 2) + 256 * byte(at + 3)) {
      if (extra.substr(at).starts_with("BC")) return true;
    }
    return false;
  }

  z_stream stream_{};
  gz_header header_{};
  std::array<Bytef, 65535> extra_{};
};

#ifdef UHS_WITH_BZIP2
class bzip2_codec : immovable {
 public:
  bzip2_codec() { restart(); }
  ~bzip2_codec() { ::BZ2_bzDecompressEnd(&stream_); }

  static bool may_start(char byte) { return byte == 'B'; }

  void restart() {
    ::BZ2_bzDecompressEnd(&stream_);
    if (::BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }

  codec_state step(std::span<char>& in, std::span<char>& out) {
    const int status = run_on(stream_, in, out, ::BZ2_bzDecompress);
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    if (status == BZ_OK) return codec_state::within_member;
    return status == BZ_STREAM_END ? codec_state::complete : codec_state::corrupt;
  }

 private:
  bz_stream stream_{};
};
#else
using bzip2_codec = void;
#endif

#ifdef UHS_WITH_XZ
class xz_codec : immovable {
 public:
  xz_codec() { restart(); }
  ~xz_codec() { ::lzma_end(&stream_); }

  static bool may_start(char byte) { return byte == '\xfd'; }

  void restart() {
    if (::lzma_stream_decoder(&stream_, UINT64_MAX, 0) != LZMA_OK) throw std::bad_alloc();
  }

  codec_state step(std::span<char>& in, std::span<char>& out) {
    const lzma_ret status = run_on(stream_, in, out, [](lzma_stream* s) { return ::lzma_code(s, LZMA_RUN); });
    if (status == LZMA_MEM_ERROR)
      throw stream_past_limit("there is no memory for the dictionary that this xz data was packed with");
    if (status == LZMA_OPTIONS_ERROR)
      throw damaged_stream("the xz data needs a filter that this liblzma lacks; unpack it with 'xz -d'");
    if (status == LZMA_OK || status == LZMA_BUF_ERROR) return codec_state::within_member;
    return status == LZMA_STREAM_END ? codec_state::complete : codec_state::corrupt;
  }

 private:
  lzma_stream stream_{};
};
#else
using xz_codec = void;
#endif

#ifdef UHS_WITH_ZSTD
class zstd_codec : immovable {
 public:
  zstd_codec() {
    if (stream_ == nullptr) throw std::bad_alloc();
    // Genomes are often packed with --long, which the default limit refuses.
    ::ZSTD_DCtx_setParameter(stream_, ZSTD_d_windowLogMax,
                             ::ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  }
  ~zstd_codec() { ::ZSTD_freeDCtx(stream_); }

  /// A frame of data, or one to skip.
  static bool may_start(char byte) { return byte == '\x28' || byte >> 4 == 5; }
  static void restart() {}

  codec_state step(std::span<char>& in, std::span<char>& out) {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    const std::size_t status = ::ZSTD_decompressStream(stream_, &to, &from);
    in = in.subspan(from.pos);
    out = out.subspan(to.pos);
    if (::ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation)
      throw stream_past_limit("there is no memory for the window that this zstd data was packed with");
    if (::ZSTD_getErrorCode(status) == ZSTD_error_dictionary_wrong)
      throw damaged_stream("the zstd data needs a dictionary; unpack it with 'zstd -d -D DICTIONARY'");
    if (::ZSTD_isError(status) != 0) return codec_state::corrupt;
    return status == 0 ? codec_state::complete : codec_state::within_member;
  }

 private:
  ZSTD_DCtx* stream_ = ::ZSTD_createDCtx();
};
#else
using zstd_codec = void;
#endif

}  // namespace uhs::detail
