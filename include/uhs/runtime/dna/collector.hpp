#pragma once

#include <uhs/core/strands.hpp>
#include <uhs/runtime/dna/chunk.hpp>
#include <uhs/runtime/dna/options.hpp>
#include <uhs/runtime/dna/selections.hpp>

namespace uhs::detail {

/// Gathers what the parts of one call select.
class selection_collector {
 public:
  selection_collector(const sampling_options& asked, window_shape s) : asked_(asked), shape_(s) {}

  void clear() { end_ = {}, reads_ = letters_ = 0; }

  /// Reads come in turn, each before its parts.
  void expect_read(std::size_t letters) { letters_ += letters; }

  /// `choices` are those of each window of the chunk, if super-k-mers are wanted.
  void collect(const chunk& from, const std::uint64_t* marks, const window_choice* choices) {
    make_room(from);
    if (asked_.with_kmers) pack(from.text());
    for (const chunk_part& part : from.parts()) {
      start_reads(part.read + 1);
      const std::size_t first = part.starts_stretch ? 0 : shape_.w - 1;
      const std::size_t windows = part.size + 1 - shape_.window().w;
      const std::size_t last = part.ends_stretch ? windows + shape_.w - 1 : windows;
      std::uint32_t* const own = positions_.data() + end_.position;
      const std::span<const std::uint32_t> positions(
          own, list_marks(marks, part.place + first, part.place + last,
                          static_cast<std::uint32_t>(part.start + first), own));
      if (asked_.with_kmers) add_kmers(part, positions);
      if (asked_.with_strands) add_strands(from.text().subspan(part.place), part.start, positions);
      if (asked_.with_super_kmers) add_super_kmers(part, first, {choices + part.place, windows});
      end_.position += positions.size();
    }
  }

  batch_selections finish(std::size_t reads) {
    start_reads(reads + 1);
    return {{{positions_.data(), end_.position},
             {kmers_.data(), asked_.with_kmers ? end_.position : 0},
             {strands_.data(), asked_.with_strands ? end_.position : 0},
             {super_kmers_.data(), end_.super_kmer}},
            {starts_.data(), reads_}};
  }

 private:
  template <class T>
  static void grow(buffer<T>& values, std::size_t kept, std::size_t needed) {
    if (needed <= values.size()) return;
    buffer<T> more(std::max(needed, 2 * values.size()));
    std::copy_n(values.data(), kept, more.data());
    values = std::move(more);
  }

  /// Room for every position, so that whether a call allocates follows from its length and not from its
  /// letters. Pages that stay unused cost nothing; past 2^24 letters it is room for what was selected.
  void make_room(const chunk& from) {
    const auto needed = [&](std::size_t used) {
      return std::max(std::min<std::size_t>(letters_, 1 << 24), used) + from.capacity() + list_slack;
    };
    grow(positions_, end_.position, needed(end_.position));
    if (asked_.with_kmers) grow(kmers_, end_.position, needed(end_.position));
    if (asked_.with_kmers) grow(packed_, 0, from.capacity() / 32 + 2);
    if (asked_.with_strands) grow(strands_, end_.position, needed(end_.position));
    if (asked_.with_super_kmers) grow(super_kmers_, end_.super_kmer, needed(end_.super_kmer));
  }

  void start_reads(std::size_t count) {
    grow(starts_, reads_, count);
    while (reads_ < count) starts_[reads_++] = end_;
  }

  /// 32 letters to a word, the first highest.
  [[UHS_HOT]] void pack(letter_view text) {
    for (std::size_t i = 0; i < text.size(); i += 32) {
      std::uint64_t word = 0;
      for (unsigned j = 0; j < 8; ++j) {
        const letter* const x = text.data() + i + 4 * j;
        const std::uint32_t four = x[0] | x[1] * 0x100U | x[2] * 0x10000U | x[3] * 0x1000000U;
        word = word << 8 | four * 0x40100401 >> 24;
      }
      packed_[i / 32] = word;
    }
  }

  [[UHS_HOT]] void add_kmers(const chunk_part& part, std::span<const std::uint32_t> positions) {
    const unsigned unused = 64 - 2 * shape_.k;
    std::uint64_t* to = kmers_.data() + end_.position;
    for (const std::uint32_t position : positions) {
      const std::size_t bit = 2 * (position - part.start + part.place);
      const std::uint64_t ahead =
          packed_[bit / 64] << (bit % 64) | packed_[bit / 64 + 1] >> 1 >> (63 - bit % 64);
      const std::uint64_t own = ahead >> unused;
      *to++ = asked_.canonical ? std::min(own, mirrored(own) >> unused) : own;
    }
  }

  /// The reverse complement of 32 bases.
  static std::uint64_t mirrored(std::uint64_t x) {
    x = __builtin_bswap64(~x);
    x = (x >> 4 & 0x0f0f0f0f0f0f0f0f) | (x & 0x0f0f0f0f0f0f0f0f) << 4;
    return (x >> 2 & 0x3333333333333333) | (x & 0x3333333333333333) << 2;
  }

  void add_strands(letter_view text, std::size_t start, std::span<const std::uint32_t> positions) {
    strand* to = strands_.data() + end_.position;
    for (const std::uint32_t position : positions)
      *to++ = is_canonical(text.subspan(position - start, shape_.k), 4) ? strand::forward : strand::reverse;
  }

  /// From window `first` on. The last of a stretch is left open, and the next part may lengthen it.
  [[UHS_HOT]] void add_super_kmers(const chunk_part& part, std::size_t first,
                                   std::span<const window_choice> choices) {
    super_kmer* const all = super_kmers_.data();
    const std::size_t earliest = part.starts_stretch ? end_.super_kmer : end_.super_kmer - 1;
    std::size_t count = end_.super_kmer;
    std::uint32_t last = part.starts_stretch ? ~0U : all[earliest].position;
    for (std::size_t i = first; i < choices.size(); ++i) {
      const auto window = static_cast<std::uint32_t>(part.start + i);
      const std::uint32_t position = window + choices[i].left;
      all[count] = {window, 0, position};  // Kept only if it is new, so that no branch depends on that.
      count += std::exchange(last, position) != position ? 1U : 0U;
    }
    all[count].start = static_cast<std::uint32_t>(part.start + choices.size());
    for (std::size_t i = earliest; i < count; ++i)
      all[i].size = all[i + 1].start - all[i].start + shape_.window().w - 1;
    end_.super_kmer = count;
  }

  sampling_options asked_;
  window_shape shape_;
  buffer<std::uint32_t> positions_;
  buffer<std::uint64_t> kmers_;
  buffer<strand> strands_;
  buffer<super_kmer> super_kmers_;
  buffer<read_start> starts_;
  buffer<std::uint64_t> packed_;
  read_start end_{};
  std::size_t reads_ = 0;
  std::size_t letters_ = 0;
};

}  // namespace uhs::detail
