#pragma once

#include <uhs/core/word_set.hpp>
#include <uhs/runtime/system/memory_budget.hpp>

namespace uhs::detail {

/// An empty set, if there is room for it.
inline word_set large_word_set(shape s) {
  require_memory(table_bytes(s), s);
  word_set set(s);
  prefer_huge_pages(set.limbs());
  return set;
}

}  // namespace uhs::detail
