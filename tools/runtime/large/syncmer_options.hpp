#pragma once

#include <fmt/format.h>

#include <uhs/runtime/named_sets.hpp>
#include <uhs/schemes/syncmers.hpp>

namespace uhs::detail {

inline bool names_canonical_syncmers(const set_request& asked) {
  return asked.name.starts_with("canonical-");
}

inline syncmer_kind syncmer_kind_of(const set_request& asked) {
  return asked.name.ends_with("open-syncmer") ? syncmer_kind::open : syncmer_kind::closed;
}

/// Notes an s-mer that leaves the open syncmers of both strands without a middle, in words of this length.
inline void note_uncentred(std::optional<unsigned> smer, unsigned length, char called,
                           const reading_options& told) {
  if (!smer || *smer > length || (length - *smer) % 2 == 0) return;
  told.note(
      fmt::format("{} - s = {} - {} is odd, so the strands differ on the middle s-mer, which can raise the "
                  "density; the default s avoids that",
                  called, length, *smer));
}

}  // namespace uhs::detail
