#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace uhs {

/// Forward if the k-mer is no greater than its reverse complement.
enum class strand : std::uint8_t { forward, reverse };

/// The letters of a longest run of windows that select one position. A window that selects two goes with the
/// same k-mer as its reverse complement does.
struct super_kmer {
  std::uint32_t start;
  std::uint32_t size;
  std::uint32_t position;
  friend constexpr bool operator==(super_kmer, super_kmer) = default;
};

/// What a sampler selected in one text. The views last until its next call. Those that the options did not
/// ask for are empty.
struct selections {
  /// Where the k-mers start, from 0: ascending, and each once.
  std::span<const std::uint32_t> positions;
  /// Two bits a base, the first base highest. With `canonical`, the lesser of the two strands.
  std::span<const std::uint64_t> kmers;
  std::span<const strand> strands;
  std::span<const super_kmer> super_kmers;
};

namespace detail {

/// Where one read's selections start among those of a batch.
struct read_start {
  std::size_t position;
  std::size_t super_kmer;
};

/// Those of all reads, end to end. What was not asked for is null.
struct batch_lists {
  const std::uint32_t* positions;
  const std::uint64_t* kmers;
  const strand* strands;
  const super_kmer* super_kmers;
  /// One for each read, and one for the end.
  const read_start* starts;
  std::size_t reads;
};

}  // namespace detail

/// The selections of each read of a batch. They last until the sampler's next call.
class batch_selections {
 public:
  explicit batch_selections(const detail::batch_lists& all) : all_(all) {}

  /// The number of reads.
  std::size_t size() const { return all_.reads; }
  /// Positions count from the start of that read.
  selections operator[](std::size_t read) const {
    const detail::read_start first = all_.starts[read];
    const detail::read_start past = all_.starts[read + 1];
    const std::size_t count = past.position - first.position;
    selections own;
    own.positions = {all_.positions + first.position, count};
    if (all_.kmers != nullptr) own.kmers = {all_.kmers + first.position, count};
    if (all_.strands != nullptr) own.strands = {all_.strands + first.position, count};
    own.super_kmers = {all_.super_kmers + first.super_kmer, past.super_kmer - first.super_kmer};
    return own;
  }

 private:
  detail::batch_lists all_;
};

}  // namespace uhs
