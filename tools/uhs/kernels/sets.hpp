#pragma once

#include <functional>

#include <uhs/graph/remaining_path.hpp>
#include <uhs/schemes/syncmers.hpp>

#include "../options/named_set.hpp"

/// Making and measuring tables of words.
namespace uhs::cli {

/// Membership in a named set, for words of any length.
struct named_rule {
  std::function<bool(letter_view)> contains;
};

named_rule rule_for(const named_set_options& set, shape s, std::uint64_t seed);
syncmer_rule<> syncmers_of(const named_set_options& set, shape s, std::uint64_t seed);

/// Refuses what is wrong with the set's own options, and then a job of this many bytes if it cannot fit.
word_set build_set(const named_set_options& set, shape s,
                   const std::function<std::uint64_t(shape)>& peak_bytes, std::uint64_t seed);

/// on_either_strand(), or else by_canonical_lookup().
word_set hitting_words(const word_set& listed, bool on_either);

/// large_analyse(), and the most memory that it can take.
analysis measure_paths(word_set set, bool show_progress = false);
std::uint64_t bytes_to_measure(shape s);

}  // namespace uhs::cli
