// The four libraries are called directly, because the wrappers around them let damage through. Of 40 gzip
// files with one bit flipped, libarchive read 39 wrongly and without an error. Boost.Iostreams accepts a zstd
// file that is cut short, and htslib reads none of bzip2, xz and zstd.
#include "compressors.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <memory>
#include <new>

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include "byte_source.hpp"

namespace uhs::detail {
namespace {

using byte_span = std::span<char>;

/// Nothing but a lack of memory makes a library fail to start, or to pack.
void require_allocated(bool succeeded) {
  if (!succeeded) throw std::bad_alloc();
}

/// A stream must never move, because its library keeps pointers into it.
template <class Stream, class End>
std::shared_ptr<Stream> new_stream(End end) {
  return {new Stream{}, [end](Stream* stream) {
            end(stream);
            delete stream;
          }};
}

/// zlib, bzip2 and xz share the names of their streams' fields.
template <class Stream, class Run, class... Flags>
auto run_on(Stream& stream, byte_span& in, byte_span& out, Run run, Flags... flags) {
  stream.next_in = reinterpret_cast<decltype(stream.next_out)>(in.data());
  stream.avail_in = static_cast<unsigned>(in.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
  stream.avail_out = static_cast<unsigned>(out.size());
  const auto status = run(&stream, flags...);
  in = in.last(stream.avail_in);
  out = out.last(stream.avail_out);
  return status;
}

template <class Context, class Run, class... Flags>
std::size_t run_zstd(Context& context, byte_span& in, byte_span& out, Run run, Flags... flags) {
  ZSTD_inBuffer from{in.data(), in.size(), 0};
  ZSTD_outBuffer to{out.data(), out.size(), 0};
  const std::size_t status = run(context.get(), &to, &from, flags...);
  in = in.subspan(from.pos);
  out = out.subspan(to.pos);
  return status;
}

packer gzip_packer() {
  const auto stream = new_stream<z_stream>(::deflateEnd);
  require_allocated(deflateInit2(stream.get(), Z_DEFAULT_COMPRESSION, Z_DEFLATED, 16 + MAX_WBITS, 8,
                                 Z_DEFAULT_STRATEGY) == Z_OK);
  return [stream](byte_span& in, byte_span& out, bool is_last) {
    return run_on(*stream, in, out, ::deflate, is_last ? Z_FINISH : Z_NO_FLUSH) == Z_STREAM_END;
  };
}

packer bzip2_packer() {
  const auto stream = new_stream<bz_stream>(::BZ2_bzCompressEnd);
  require_allocated(::BZ2_bzCompressInit(stream.get(), 9, 0, 0) == BZ_OK);
  return [stream](byte_span& in, byte_span& out, bool is_last) {
    return run_on(*stream, in, out, ::BZ2_bzCompress, is_last ? BZ_FINISH : BZ_RUN) == BZ_STREAM_END;
  };
}

packer xz_packer() {
  const auto stream = new_stream<lzma_stream>(::lzma_end);
  // The usual level, 6, would take 94 MB and several times as long.
  require_allocated(::lzma_easy_encoder(stream.get(), 1, LZMA_CHECK_CRC64) == LZMA_OK);
  return [stream](byte_span& in, byte_span& out, bool is_last) {
    const lzma_ret status = run_on(*stream, in, out, ::lzma_code, is_last ? LZMA_FINISH : LZMA_RUN);
    require_allocated(status == LZMA_OK || status == LZMA_STREAM_END);
    return status == LZMA_STREAM_END;
  };
}

packer zstd_packer() {
  const std::shared_ptr<ZSTD_CCtx> context(::ZSTD_createCCtx(), ::ZSTD_freeCCtx);
  require_allocated(context != nullptr);
  ::ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
  return [context](byte_span& in, byte_span& out, bool is_last) {
    const std::size_t left =
        run_zstd(context, in, out, ::ZSTD_compressStream2, is_last ? ZSTD_e_end : ZSTD_e_continue);
    require_allocated(::ZSTD_isError(left) == 0);
    return is_last && left == 0;
  };
}

/// The extra field of a member's header tells BGZF and RAZF from plain gzip.
struct gzip_stream : z_stream {
  gz_header header;
  std::array<char, 65535> extra;

  void restart() {
    ::inflateReset(this);
    header = {};
    header.extra = reinterpret_cast<Bytef*>(extra.data());
    header.extra_max = static_cast<uInt>(extra.size());
    ::inflateGetHeader(this, &header);
  }

  /// A subfield is two letters, a length of two bytes, and its data. BGZF's is BC; its last block is empty.
  codec_state state_after_member() const {
    const std::string_view field(extra.data(), header.extra_len);
    if (field.starts_with("RAZF")) return codec_state::before_index;
    const auto byte = [&](std::size_t at) -> std::size_t { return static_cast<unsigned char>(field[at]); };
    for (std::size_t at = 0; at + 4 <= field.size(); at += 4 + byte(at + 2) + 256 * byte(at + 3)) {
      if (field.substr(at).starts_with("BC") && total_out > 0) return codec_state::between_members;
    }
    return codec_state::complete;
  }
};

auto gzip_step() {
  const auto stream = new_stream<gzip_stream>(::inflateEnd);
  require_allocated(inflateInit2(stream.get(), 16 + MAX_WBITS) == Z_OK);
  stream->restart();
  return [stream](byte_span& in, byte_span& out) {
    const int status = run_on(*stream, in, out, ::inflate, Z_NO_FLUSH);
    require_allocated(status != Z_MEM_ERROR);
    if (status == Z_OK || status == Z_BUF_ERROR) return codec_state::within_member;
    if (status != Z_STREAM_END) return codec_state::corrupt;
    const codec_state state = stream->state_after_member();
    stream->restart();
    return state;
  };
}

auto bzip2_step() {
  return [stream = new_stream<bz_stream>(::BZ2_bzDecompressEnd)](byte_span& in, byte_span& out) {
    if (stream->state == nullptr) require_allocated(::BZ2_bzDecompressInit(stream.get(), 0, 0) == BZ_OK);
    const int status = run_on(*stream, in, out, ::BZ2_bzDecompress);
    require_allocated(status != BZ_MEM_ERROR);
    if (status == BZ_OK) return codec_state::within_member;
    ::BZ2_bzDecompressEnd(stream.get());
    return status == BZ_STREAM_END ? codec_state::complete : codec_state::corrupt;
  };
}

auto xz_step() {
  const auto stream = new_stream<lzma_stream>(::lzma_end);
  const auto restart = [stream] {
    require_allocated(::lzma_stream_decoder(stream.get(), UINT64_MAX, 0) == LZMA_OK);
  };
  restart();
  return [stream, restart](byte_span& in, byte_span& out) {
    const lzma_ret status = run_on(*stream, in, out, ::lzma_code, LZMA_RUN);
    if (status == LZMA_MEM_ERROR)
      throw stream_past_limit("there is no memory for the dictionary that this xz data was packed with");
    if (status == LZMA_OPTIONS_ERROR)
      throw damaged_stream("the xz data needs a filter that this liblzma lacks; unpack it with 'xz -d'");
    if (status == LZMA_OK || status == LZMA_BUF_ERROR) return codec_state::within_member;
    restart();
    return status == LZMA_STREAM_END ? codec_state::complete : codec_state::corrupt;
  };
}

auto zstd_step() {
  const std::shared_ptr<ZSTD_DCtx> context(::ZSTD_createDCtx(), ::ZSTD_freeDCtx);
  require_allocated(context != nullptr);
  // Genomes are often packed with --long, which the default limit refuses.
  ::ZSTD_DCtx_setParameter(context.get(), ZSTD_d_windowLogMax,
                           ::ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  return [context](byte_span& in, byte_span& out) {
    const std::size_t status = run_zstd(context, in, out, ::ZSTD_decompressStream);
    if (::ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation)
      throw stream_past_limit("there is no memory for the window that this zstd data was packed with");
    if (::ZSTD_getErrorCode(status) == ZSTD_error_dictionary_wrong)
      throw damaged_stream("the zstd data needs a dictionary; unpack it with 'zstd -d -D DICTIONARY'");
    if (::ZSTD_isError(status) != 0) return codec_state::corrupt;
    return status == 0 ? codec_state::complete : codec_state::within_member;
  };
}

}  // namespace

packer packer_for(const std::string& path) {
  std::string suffix = path.substr(std::min(path.rfind('.'), path.size()));
  for (char& c : suffix) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (suffix == ".gz" || suffix == ".gzip" || suffix == ".svgz") return gzip_packer();
  if (suffix == ".bz2" || suffix == ".bzip2") return bzip2_packer();
  if (suffix == ".xz") return xz_packer();
  if (suffix == ".zst" || suffix == ".zstd") return zstd_packer();
  for (const char* other : {".bgz", ".bgzf", ".zip", ".7z", ".lz", ".lz4", ".lzma", ".br", ".tar", ".tgz"}) {
    if (suffix == other)
      throw input_error(path + ": uhs compresses as .gz, .bz2, .xz or .zst; for " + other +
                        ", pipe its output on");
  }
  return nullptr;
}

std::optional<codec> codec_for(std::string_view head) {
  if (head.starts_with("\x1f\x8b")) return codec{"gzip", "\x1f", gzip_step()};
  // "BZh9" alone could be a word.
  if (head.starts_with("BZh") && head.size() > 4 && (head.substr(4) == "1AY&SY" || head[4] == '\x17'))
    return codec{"bzip2", "B", bzip2_step()};
  if (head.starts_with("\xfd\x37zXZ")) return codec{"xz", "\xfd", xz_step()};
  // A frame of data starts with 0x28, and one to skip with any of 0x50 to 0x5f.
  if (head.starts_with("\x28\xb5\x2f\xfd") || (head.find("*M\x18") == 1 && head[0] >> 4 == 5))
    return codec{"zstd", "(PQRSTUVWXYZ[\\]^_", zstd_step()};
  return std::nullopt;
}

}  // namespace uhs::detail
