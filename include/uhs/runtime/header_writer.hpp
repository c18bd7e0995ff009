#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/lengths.hpp>
#include <uhs/core/word_set.hpp>

namespace uhs {

/// A header holds a set of at most this many possible words.
inline constexpr std::uint64_t max_header_words = std::uint64_t{1} << 26;
/// Up to here it also proves its guarantee to the compiler.
inline constexpr std::uint64_t max_header_proof_words = std::uint64_t{1} << 18;

/// Throws limit_error past max_header_words.
void require_header_size(shape s);

/// A self-contained C++17 header with the set as a bit table in namespace uhs_NAME, and its guarantee that
/// every string of `length` letters is hit. The caller has checked that; up to max_header_proof_words, so
/// does the compiler.
std::string set_header(const word_set& set, const alphabet& symbols, string_length length,
                       std::string_view name);

}  // namespace uhs
