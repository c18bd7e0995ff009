#pragma once

#include <cstdint>
#include <cstring>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/schemes/minimizer.hpp>

namespace uhs {

/// A set of words of any length, in memory that follows their number. Words passed in must have w letters.
class word_list {
 public:
  explicit word_list(uhs::shape s) : shape_((validate(s), s)) {}

  uhs::shape shape() const { return shape_; }
  std::size_t size() const { return letters_.size() / shape_.w; }
  std::size_t bytes() const { return letters_.capacity() + slots_.size() * sizeof(slot); }
  /// In the order of insertion.
  letter_view operator[](std::size_t i) const { return {letters_.data() + i * shape_.w, shape_.w}; }

  void insert(letter_view word) {
    const std::uint64_t polynomial = random_order::polynomial_of(word);
    if (contains(word, polynomial)) return;
    if (2 * size() >= slots_.size()) grow();
    letters_.insert(letters_.end(), word.begin(), word.end());
    place({polynomial, size()});
  }

  bool contains(letter_view word) const { return contains(word, random_order::polynomial_of(word)); }
  /// For a caller that has rolled random_order's polynomial along a text.
  bool contains(letter_view word, std::uint64_t polynomial) const {
    for (std::size_t at = home_of(polynomial); slots_[at].number != 0; at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].polynomial == polynomial &&
          std::memcmp((*this)[slots_[at].number - 1].data(), word.data(), shape_.w) == 0)
        return true;
    }
    return false;
  }

 private:
  struct slot {
    std::uint64_t polynomial = 0;
    /// From 1; 0 in an empty slot.
    std::size_t number = 0;
  };

  std::size_t home_of(std::uint64_t polynomial) const {
    return detail::scramble(polynomial) & (slots_.size() - 1);
  }
  void place(slot added) {
    std::size_t at = home_of(added.polynomial);
    while (slots_[at].number != 0) at = (at + 1) & (slots_.size() - 1);
    slots_[at] = added;
  }
  void grow() {
    for (const slot old : std::exchange(slots_, std::vector<slot>(2 * slots_.size()))) {
      if (old.number != 0) place(old);
    }
  }

  uhs::shape shape_;
  letters letters_;
  std::vector<slot> slots_ = std::vector<slot>(1024);
};

/// A word_list, which must outlive this, as the Members of an order.
struct long_members {
  const word_list* list;
  bool contains(letter_view kmer) const { return list->contains(kmer); }
};

}  // namespace uhs
