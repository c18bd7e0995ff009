#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "byte_source.hpp"

namespace uhs::detail {

/// Enough of a file's start to know its format by.
inline constexpr std::size_t signature_size = 265;

/// Names the formats that users bring by mistake. Read as text, they would be refused for some odd byte.
inline void refuse_other_formats(std::string_view head) {
  using namespace std::string_view_literals;
  constexpr std::string_view alignments = "BAM, CRAM or SAM; pipe it through 'samtools fasta'";
  constexpr std::string_view archive = "an archive or a workbook, not text; unpack or export it";
  constexpr std::string_view web_page = "a web page; did a download fail?";
  const std::pair<std::string_view, std::string_view> signatures[] = {
      {"BAM\1", alignments},
      {"CRAM\1", alignments},
      {"CRAM\2", alignments},
      {"CRAM\3", alignments},
      {"CRAM\4", alignments},
      {"@HD\tVN:", alignments},
      {"@SQ\tSN:", alignments},
      {"PK\3\4", archive},
      {"7z\xbc\xaf", archive},
      {"Rar!\x1a", archive},
      {"\xd0\xcf\x11\xe0", archive},
      {"]\0\0"sv, "an .lzma file, which uhs does not read; unpack it with 'xz -d'"},
      {"LZIP\1", "an lzip file, which uhs does not read; unpack it with 'lzip -d'"},
      {"\x04\x22\x4d\x18", "an lz4 file, which uhs does not read; unpack it with 'lz4 -d'"},
      {"\x1f\x9d", "a .Z file, which uhs does not read; unpack it with 'gzip -d'"},
      {"\x43\x27\x41\x1a", "a .2bit file; convert it with 'twoBitToFa'"},
      {"NCBI.sra", "an SRA archive; convert it with 'fasterq-dump'"},
      {"\x93NUMPY", "a NumPy array; write it as text with 'numpy.savetxt'"},
      {"version https://git-lfs", "a Git LFS pointer; fetch the file itself with 'git lfs pull'"},
      {"<!DOCTYPE html", web_page},
      {"<!doctype html", web_page},
      {"<html", web_page}};
  for (const auto& [start, what] : signatures) {
    if (head.starts_with(start)) throw damaged_stream("this is " + std::string(what));
  }
  const std::string_view tar_mark = head.substr(std::min<std::size_t>(257, head.size()));
  if (tar_mark.starts_with("ustar\0"sv) || tar_mark.starts_with("ustar  \0"sv))
    throw damaged_stream("this is a tar archive; unpack it with 'tar xf'");
}

}  // namespace uhs::detail
