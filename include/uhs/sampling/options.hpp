#pragma once

#include <cstdint>

#include <uhs/sampling/windows.hpp>
#include <uhs/schemes/mod_scheme.hpp>

namespace uhs {

struct sampling_options {
  /// The length of a k-mer.
  unsigned k = 21;
  /// A window is this many k-mers in a row, and has at least one selection.
  unsigned w = 11;
  /// Select the same k-mers on both strands.
  bool canonical = false;
  /// Mod-sampling: order shorter t-mers, and select the least one's offset modulo w.
  bool mod = false;
  tie_rule ties = tie_rule::usual;
  std::uint64_t seed = 0;

  /// What to give beside the positions.
  bool with_kmers = false;
  bool with_strands = false;
  bool with_super_kmers = false;
};

namespace detail {

inline constexpr unsigned longest_coded_kmer = 32;

/// Refuses options that make no sense, or are past a limit. A scheme without windows has w = 1.
inline window_rule rule_of(const sampling_options& asked, bool has_windows) {
  const strands read = asked.canonical ? strands::both : strands::forward;
  const tie_rule ties = settled_ties(asked.ties, read, asked.mod);
  if (!has_windows && (asked.mod || ties != tie_rule::both || asked.with_super_kmers))
    throw input_error("syncmers have no window, and so no mod-sampling, rule for ties or super-k-mers");
  const window_shape s{.sigma = 4, .w = has_windows ? asked.w : 1, .k = asked.k};
  if (s.k == 0 || s.w == 0) throw input_error("k and w must be at least 1");
  if (s.k > max_word_length || s.w > max_word_length) throw limit_error("k or w is past the limit of 65536");
  if (asked.with_kmers && s.k > longest_coded_kmer)
    throw limit_error("with_kmers gives each k-mer as 64 bits, so k is limited to 32");
  const window_shape anchors = asked.mod ? mod_anchors(s) : s;
  if (anchors.w > max_word_length)
    throw limit_error("with mod, a window has more t-mers than the limit of 65536");
  return {anchors, s.w, read, ties};
}

}  // namespace detail
}  // namespace uhs
