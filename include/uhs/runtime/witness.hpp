#pragma once

#include <uhs/core/lengths.hpp>
#include <uhs/core/necklace.hpp>

/// Long strings that avoid a named set, with every word checked by exact membership. Each function throws
/// limit_error at once if its string is past max_witness_letters, or does not fit in memory.
namespace uhs {

struct checked_witness {
  letters text;
  /// The words of the text. The set's remaining path is at least this.
  path_length path;
};

/// The longest words for searched_mykkeltveit_witness. Further on its beam loses its way.
inline constexpr unsigned max_searched_w = 100;

/// The string of mykkeltveit_witness, or that of the search where this is quick and finds a longer one.
/// `origin` chooses the set that it is checked against.
checked_witness checked_mykkeltveit_witness(shape s, rotation origin = rotation::least,
                                            bool show_progress = false);

/// From a wider search than mykkeltveit_witness makes for short words. It promises no length, but finds
/// several times that of the ramp.
checked_witness searched_mykkeltveit_witness(shape s, rotation origin = rotation::least,
                                             bool show_progress = false);

/// The string of champarnaud_witness.
checked_witness checked_champarnaud_witness(shape s, bool show_progress = false);

}  // namespace uhs
