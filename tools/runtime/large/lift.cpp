#include "lift.hpp"

#include <vector>

#include <uhs/mds/mask.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>
#include <uhs/sets/lifted.hpp>

#include "large_table.hpp"

namespace uhs {
namespace detail {
namespace {

/// The members of a block, for 3 letters or more. They depend on the greatest letter of the block's common
/// prefix, and on which of at most 8 binary words begin with that prefix's marks.
class lifted_blocks {
 public:
  lifted_blocks(const word_set& binary, unsigned sigma, const block_layout& layout)
      : binary_(binary.limbs().data()), letters_(layout.letters), masks_(std::size_t{sigma} * choices) {
    const buffer<marked_word> suffixes = marked_words(sigma, layout.letters);
    for (std::size_t entry = 0; entry < masks_.size(); ++entry) {
      const std::size_t greatest = entry / choices;
      for (unsigned i = 0; i < layout.size; ++i) {
        const auto [own_greatest, marks] = suffixes[i];
        const bool holds = own_greatest > greatest
                               ? binary.contains(marks)
                               : (entry % choices >> (own_greatest == greatest ? marks : 0) & 1) != 0;
        if (holds) set_bit(masks_[entry], i);
      }
    }
  }

  std::uint64_t after(marked_word prefix) const {
    const word_code first = prefix.marks << letters_;
    return masks_[prefix.greatest * choices + (binary_[first / 64] >> (first % 64)) % choices];
  }

 private:
  static constexpr std::size_t choices = 256;
  const std::uint64_t* binary_;
  unsigned letters_;
  std::vector<std::uint64_t> masks_;
};

}  // namespace

word_set large_lift_unchecked(word_set binary, unsigned sigma) {
  const shape s{sigma, binary.shape().w};
  validate(s);
  if (sigma == 2) return binary;  // A word is its own marks, but for 0...0, which every decycling set holds.
  const block_layout layout(sigma);
  if (!layout.suits(s)) return lift_unchecked(binary, sigma);
  word_set set = large_word_set(s);
  const lifted_blocks blocks(binary, sigma, layout);
  const unsigned middle_letters = (s.w - layout.letters) / 2;
  const buffer<marked_word> heads = marked_words(sigma, s.w - layout.letters - middle_letters);
  const buffer<marked_word> middles = marked_words(sigma, middle_letters);
  fill_by_blocks(set, layout, middles.size(), [&](std::uint64_t head, std::uint64_t middle) {
    return blocks.after(heads[head].then(middles[middle], middle_letters));
  });
  return set;
}

}  // namespace detail

word_set large_lift(const word_set& binary, unsigned sigma) {
  detail::require_two_letters(binary);
  if (!large_analyse(binary).path) throw input_error(detail::not_liftable);
  return detail::large_lift_unchecked(binary, sigma);
}

word_set large_lifted(shape s) {
  require_memory(table_bytes(s), s);
  return detail::large_lift_unchecked(large_mykkeltveit({2, s.w}), s.sigma);
}

}  // namespace uhs
