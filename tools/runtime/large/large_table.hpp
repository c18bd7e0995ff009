#pragma once

#include <uhs/core/word_set.hpp>
#include "../system/machine.hpp"
#include "blocks.hpp"

namespace uhs::detail {

/// An empty set, if there is room for it.
inline word_set large_word_set(shape s) {
  require_memory(table_bytes(s), s);
  word_set set(s);
  prefer_huge_pages(std::as_writable_bytes(set.limbs()));
  return set;
}

/// Fills an empty set on all threads. members_of(head, middle) is the mask of block head * middles + middle.
template <class MembersOf>
void fill_by_blocks(word_set& set, const block_layout& layout, std::uint64_t middles,
                    const MembersOf& members_of) {
  share_out(set.universe() / layout.size, 1 << 14, [&](std::uint64_t first, std::uint64_t last) {
    std::uint64_t head = first / middles;
    std::uint64_t middle = first % middles;
    for (std::uint64_t block = first; block < last; ++block) {
      if (const std::uint64_t members = members_of(head, middle); members != 0)
        layout.add(set.limbs(), block, members);
      if (++middle == middles) {
        middle = 0;
        ++head;
      }
    }
  });
}

}  // namespace uhs::detail
