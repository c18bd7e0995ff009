#pragma once

#include <optional>

#include <uhs/runtime/large_sets.hpp>

namespace uhs::detail {

/// A binary minimum decycling set with the shortest remaining path known, where the solver has found one that
/// beats the Mykkeltveit set. Each file names a command that finds such a set.
inline std::optional<word_set> kept_binary_set(unsigned w) {
  switch (w) {
    case 7:
      return word_set({2, w}, {
#include "binary_sets/7.inc"
                              });
    case 8:
      return word_set({2, w}, {
#include "binary_sets/8.inc"
                              });
    case 9:
      return word_set({2, w}, {
#include "binary_sets/9.inc"
                              });
    case 10:
      return word_set({2, w}, {
#include "binary_sets/10.inc"
                              });
    case 11:
      return word_set({2, w}, {
#include "binary_sets/11.inc"
                              });
    case 12:
      return word_set({2, w}, {
#include "binary_sets/12.inc"
                              });
    case 13:
      return word_set({2, w}, {
#include "binary_sets/13.inc"
                              });
    default: return std::nullopt;
  }
}

/// The kept set, or else the Mykkeltveit set, which is optimal up to w = 6.
inline word_set short_binary_set(unsigned w) {
  std::optional<word_set> kept = kept_binary_set(w);
  return kept ? std::move(*kept) : large_mykkeltveit({2, w});
}

}  // namespace uhs::detail
