#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace uhs {

/// Forward if the k-mer is no greater than its reverse complement.
enum class strand : std::uint8_t { forward, reverse };

/// The letters of a longest run of windows that select one position. A window that selects two goes with the
/// one that its leftmost least key gives.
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

}  // namespace detail

/// The selections of each read of a batch. They last until the sampler's next call.
class batch_selections {
 public:
  batch_selections(selections all, std::span<const detail::read_start> starts) : all_(all), starts_(starts) {}

  /// The number of reads.
  std::size_t size() const { return starts_.size() - 1; }
  /// Positions count from the start of that read.
  selections operator[](std::size_t read) const {
    const auto own = [&](auto values, std::size_t detail::read_start::* which) {
      const std::size_t first = starts_[read].*which;
      return values.empty() ? values : values.subspan(first, starts_[read + 1].*which - first);
    };
    using detail::read_start;
    return {own(all_.positions, &read_start::position), own(all_.kmers, &read_start::position),
            own(all_.strands, &read_start::position), own(all_.super_kmers, &read_start::super_kmer)};
  }

 private:
  selections all_;
  std::span<const detail::read_start> starts_;
};

}  // namespace uhs
