#pragma once

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "codecs.hpp"

/// Each compression library behind one interface. step(in, out, is_last) moves both spans past what it has
/// used, and gives whether the stream has ended.
namespace uhs::detail {

/// Nothing but a lack of memory makes packing fail.
inline void require_packed(bool succeeded) {
  if (!succeeded) throw std::bad_alloc();
}

class gzip_packer : immovable {
 public:
  gzip_packer() {
    require_packed(deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, 16 + MAX_WBITS, 8,
                                Z_DEFAULT_STRATEGY) == Z_OK);
  }
  ~gzip_packer() { ::deflateEnd(&stream_); }

  bool step(std::span<char>& in, std::span<char>& out, bool is_last) {
    return run_on(stream_, in, out,
                  [=](z_stream* s) { return ::deflate(s, is_last ? Z_FINISH : Z_NO_FLUSH); }) == Z_STREAM_END;
  }

 private:
  z_stream stream_{};
};

#ifdef UHS_WITH_BZIP2
class bzip2_packer : immovable {
 public:
  bzip2_packer() { require_packed(::BZ2_bzCompressInit(&stream_, 9, 0, 0) == BZ_OK); }
  ~bzip2_packer() { ::BZ2_bzCompressEnd(&stream_); }

  bool step(std::span<char>& in, std::span<char>& out, bool is_last) {
    return run_on(stream_, in, out, [=](bz_stream* s) {
             return ::BZ2_bzCompress(s, is_last ? BZ_FINISH : BZ_RUN);
           }) == BZ_STREAM_END;
  }

 private:
  bz_stream stream_{};
};
#else
using bzip2_packer = void;
#endif

#ifdef UHS_WITH_XZ
class xz_packer : immovable {
 public:
  /// The usual level, 6, would take 94 MB and several times as long.
  xz_packer() { require_packed(::lzma_easy_encoder(&stream_, 1, LZMA_CHECK_CRC64) == LZMA_OK); }
  ~xz_packer() { ::lzma_end(&stream_); }

  bool step(std::span<char>& in, std::span<char>& out, bool is_last) {
    const lzma_ret status = run_on(
        stream_, in, out, [=](lzma_stream* s) { return ::lzma_code(s, is_last ? LZMA_FINISH : LZMA_RUN); });
    require_packed(status == LZMA_OK || status == LZMA_STREAM_END);
    return status == LZMA_STREAM_END;
  }

 private:
  lzma_stream stream_{};
};
#else
using xz_packer = void;
#endif

#ifdef UHS_WITH_ZSTD
class zstd_packer : immovable {
 public:
  zstd_packer() {
    require_packed(stream_ != nullptr);
    ::ZSTD_CCtx_setParameter(stream_, ZSTD_c_checksumFlag, 1);
  }
  ~zstd_packer() { ::ZSTD_freeCCtx(stream_); }

  bool step(std::span<char>& in, std::span<char>& out, bool is_last) {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    const std::size_t left =
        ::ZSTD_compressStream2(stream_, &to, &from, is_last ? ZSTD_e_end : ZSTD_e_continue);
    require_packed(::ZSTD_isError(left) == 0);
    in = in.subspan(from.pos);
    out = out.subspan(to.pos);
    return is_last && left == 0;
  }

 private:
  ZSTD_CCtx* stream_ = ::ZSTD_createCCtx();
};
#else
using zstd_packer = void;
#endif

using packer = std::function<bool(std::span<char>& in, std::span<char>& out, bool is_last)>;

template <class Packer>
packer packer_of(const std::string& path) {
  if constexpr (std::is_void_v<Packer>) {
    throw input_error(path + ": this uhs was built without the library for that compression");
  } else {
    return std::bind_front(&Packer::step, std::make_shared<Packer>());
  }
}

/// What the name of a file promises; null for plain text.
inline packer packer_for(const std::string& path) {
  std::string suffix = std::filesystem::path(path).extension().string();
  for (char& c : suffix) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const auto is_among = [&](std::initializer_list<std::string_view> suffixes) {
    return std::ranges::find(suffixes, suffix) != suffixes.end();
  };
  if (is_among({".gz", ".gzip", ".svgz"})) return packer_of<gzip_packer>(path);
  if (is_among({".bz2", ".bzip2"})) return packer_of<bzip2_packer>(path);
  if (is_among({".xz"})) return packer_of<xz_packer>(path);
  if (is_among({".zst", ".zstd"})) return packer_of<zstd_packer>(path);
  if (is_among({".bgz", ".bgzf", ".zip", ".7z", ".lz", ".lz4", ".lzma", ".br", ".tar", ".tgz"}))
    throw input_error(path + ": uhs compresses as .gz, .bz2, .xz or .zst; for " + suffix +
                      ", pipe its output on");
  return nullptr;
}

}  // namespace uhs::detail
