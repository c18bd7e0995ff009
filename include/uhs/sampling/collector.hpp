#pragma once

#include <uhs/core/strands.hpp>
#include <uhs/sampling/chunk.hpp>
#include <uhs/sampling/options.hpp>
#include <uhs/sampling/selections.hpp>

namespace uhs::detail {

/// Gathers what the parts of one call select.
class selection_collector {
 public:
  selection_collector(const sampling_options& asked, window_shape s) : asked_(asked), shape_(s) {}

  void clear() { end_ = {}, reads_ = letters_ = 0; }

  /// Reads come in turn, each before its parts.
  void expect_read(std::size_t letters) { letters_ += letters; }

  /// `offsets` are what each window of the chunk selects, if super-k-mers are wanted.
  void collect(const chunk& from, const std::uint64_t* marks, const std::uint16_t* offsets) {
    make_room(from);
    if (asked_.with_kmers) pack(from.text());
    for (const chunk_part& part : from.parts()) {
      start_reads(part.read + 1);
      const std::size_t first = part.own_first(shape_.w);
      const std::size_t last = part.own_past(shape_.w);
      std::uint32_t* const own = positions_.data() + end_.position;
      const std::uint32_t* const past = list_marks(marks, part.place + first, part.place + last,
                                                   static_cast<std::uint32_t>(part.start + first), own);
      const view<std::uint32_t> positions(own, static_cast<std::size_t>(past - own));
      if (asked_.with_kmers) add_kmers(part, positions);
      if (asked_.with_strands) add_strands(from.text().data() + part.place, part.start, positions);
      if (asked_.with_super_kmers) add_super_kmers(part, first, offsets + part.place);
      end_.position += positions.size();
    }
  }

  batch_selections finish(std::size_t reads) {
    start_reads(reads + 1);
    return batch_selections(
        {positions_.data(), kmers_.data(), strands_.data(), super_kmers_.data(), starts_.data(), reads});
  }

 private:
  /// Room for every position, so that whether a call allocates follows from its length and not from its
  /// letters. Past 2^24 letters it is room for what was selected.
  void make_room(const chunk& from) {
    const auto needed = [&](std::size_t used) {
      return std::max(std::min<std::size_t>(letters_, 1 << 24), used) + from.capacity() + list_slack;
    };
    positions_.reserve(needed(end_.position), end_.position);
    if (asked_.with_kmers) kmers_.reserve(needed(end_.position), end_.position);
    if (asked_.with_kmers) packed_.reserve(from.capacity() / 32 + 2);
    if (asked_.with_strands) strands_.reserve(needed(end_.position), end_.position);
    if (asked_.with_super_kmers) super_kmers_.reserve(needed(end_.super_kmer), end_.super_kmer);
  }

  void start_reads(std::size_t count) {
    starts_.reserve(count, reads_);
    while (reads_ < count) starts_.data()[reads_++] = end_;
  }

  /// 32 letters to a word, the first highest.
  void pack(letter_view text) {
    for (std::size_t i = 0; i < text.size(); i += 32) {
      std::uint64_t word = 0;
      for (unsigned j = 0; j < 8; ++j) {
        const letter* const x = text.data() + i + 4 * j;
        const std::uint32_t four = x[0] | x[1] * 0x100U | x[2] * 0x10000U | x[3] * 0x1000000U;
        word = word << 8 | four * 0x40100401 >> 24;
      }
      packed_.data()[i / 32] = word;
    }
  }

  void add_kmers(const chunk_part& part, view<std::uint32_t> positions) {
    const unsigned unused = 64 - 2 * shape_.k;
    std::uint64_t* to = kmers_.data() + end_.position;
    for (const std::uint32_t position : positions) {
      const std::size_t bit = 2 * (position - part.start + part.place);
      const std::uint64_t ahead =
          packed_.data()[bit / 64] << (bit % 64) | packed_.data()[bit / 64 + 1] >> 1 >> (63 - bit % 64);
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

  void add_strands(const letter* text, std::size_t start, view<std::uint32_t> positions) {
    strand* to = strands_.data() + end_.position;
    for (const std::uint32_t position : positions)
      *to++ = is_canonical({text + (position - start), shape_.k}, 4) ? strand::forward : strand::reverse;
  }

  /// From window `first` on. The last of a stretch is left open, and the next part may lengthen it.
  void add_super_kmers(const chunk_part& part, std::size_t first, const std::uint16_t* offsets) {
    super_kmer* const all = super_kmers_.data();
    const std::size_t earliest = part.starts_stretch ? end_.super_kmer : end_.super_kmer - 1;
    std::size_t count = end_.super_kmer;
    std::uint32_t last = part.starts_stretch ? ~0U : all[earliest].position;
    for (std::size_t i = first; i < part.windows; ++i) {
      const auto window = static_cast<std::uint32_t>(part.start + i);
      const std::uint32_t position = window + offsets[i];
      all[count] = {window, 0, position};  // Kept only if it is new, so that no branch depends on that.
      count += last != position ? 1U : 0U;
      last = position;
    }
    all[count].start = static_cast<std::uint32_t>(part.start + part.windows);
    for (std::size_t i = earliest; i < count; ++i)
      all[i].size = all[i + 1].start - all[i].start + shape_.window().w - 1;
    end_.super_kmer = count;
  }

  sampling_options asked_;
  window_shape shape_;
  room<std::uint32_t> positions_;
  room<std::uint64_t> kmers_;
  room<strand> strands_;
  room<super_kmer> super_kmers_;
  room<read_start> starts_;
  room<std::uint64_t> packed_;
  read_start end_{};
  std::size_t reads_ = 0;
  std::size_t letters_ = 0;
};

}  // namespace uhs::detail
