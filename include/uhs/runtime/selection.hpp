#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <uhs/runtime/sampler.hpp>
#include <uhs/runtime/sequence_reader.hpp>

namespace uhs {

/// What a scheme selects in part of a record.
struct selection {
  /// Ascending and 0-based.
  std::span<const std::uint64_t> positions;
  /// How many k-mers this part adds to those that lie in some window.
  std::uint64_t kmers = 0;
  /// Whether a gap, or the end of the record, follows.
  bool ends_stretch = true;
};

/// Samples one record after another. The scheme must outlive it.
class record_sampler {
 public:
  record_sampler(const sampler& scheme, const alphabet& symbols) : scheme_(scheme), symbols_(symbols) {}

  /// Reads the present record, and calls visit(selection) for its parts, in order.
  template <class Visit>
  void sample(sequence_stream& records, Visit&& visit) {
    const window_shape s = scheme_.shape();
    const std::size_t overlap = s.window().w - 1;
    const std::size_t size = std::max<std::size_t>(1 << 17, 32 * overlap);
    bool is_open = false;
    records.for_each_piece(symbols_, size, overlap, [&](const stretch_piece& piece) {
      if (!is_open && piece.text.size() <= overlap) return;
      scheme_.mark(piece.text, marks_);
      for (std::size_t i = 0; is_open && i < overlap; ++i) marks_[i] |= carried_[i];
      // Later windows may yet select among the last letters.
      const std::size_t settled = piece.text.size() - (piece.ends_stretch ? s.k - 1 : overlap);
      carried_.assign(marks_.begin() + static_cast<std::ptrdiff_t>(settled), marks_.end());
      is_open = !piece.ends_stretch;
      if (positions_.size() <= settled) positions_.resize(settled + 1);
      std::uint64_t* next = positions_.data();
      for (std::size_t i = 0; i < settled; ++i) {
        *next = piece.start + i;
        next += marks_[i];
      }
      visit(selection{{positions_.data(), next}, settled, piece.ends_stretch});
    });
  }

 private:
  const sampler& scheme_;
  alphabet symbols_;
  std::vector<std::uint8_t> marks_;
  std::vector<std::uint8_t> carried_;
  std::vector<std::uint64_t> positions_;
};

}  // namespace uhs
