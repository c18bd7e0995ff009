#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include <uhs/core/necklace.hpp>
#include <uhs/runtime/witness.hpp>

/// Where the first member of a set starts in a long text, by exact membership, on all threads and with no
/// table of words. A letter outside the alphabet is an input_error.
namespace uhs::detail {

/// How many words one thread takes at a time.
inline constexpr std::size_t words_per_piece = std::size_t{1} << 18;

/// The pieces overlap by w - 1 letters, so that each word lies in one.
std::optional<std::size_t> first_in_pieces(
    letter_view text, shape s, bool show_progress,
    const std::function<std::optional<std::size_t>(letter_view)>& find);

std::optional<std::size_t> large_find_mykkeltveit_word(letter_view text, shape s,
                                                       rotation origin = rotation::least,
                                                       bool show_progress = false);
std::optional<std::size_t> large_find_champarnaud_word(letter_view text, shape s, bool show_progress = false);

/// The text as a witness, once no word of it has been found in the set. Otherwise throws std::logic_error.
checked_witness check_mykkeltveit(letters text, shape s, rotation origin, bool show_progress);
checked_witness check_champarnaud(letters text, shape s, bool show_progress);

}  // namespace uhs::detail
