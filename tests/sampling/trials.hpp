#pragma once

#include <cctype>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>

#include <uhs/schemes/mod_scheme.hpp>

#include "subjects.hpp"
#include "support/samples.hpp"

/// Texts and options on which to try the subjects.
namespace uhs::test::dna {

/// Random bases, with repeats of up to `longest` letters, and stretches that are their own reverse
/// complement.
inline std::string bases(random_stream& random, std::size_t size, std::size_t longest = 150) {
  letters text;
  while (text.size() < size) {
    const letters fresh = random_word(random, {4, 1 + random.below(200U)});
    text.insert(text.end(), fresh.begin(), fresh.end());
    const bool mirrored = random.below(4U) == 0;
    const std::size_t end = text.size();
    const std::size_t period = std::min<std::size_t>(end, 1 + random.below(random.below(2U) == 0 ? 3U : 30U));
    for (std::size_t i = 0, count = random.below(longest); i < count; ++i)
      text.push_back(mirrored && i < end ? static_cast<letter>(3 - text[end - 1 - i])
                                         : letter{text[end + i - period]});
  }
  std::string written(size, 'A');
  for (std::size_t i = 0; i < size; ++i) written[i] = "ACGT"[text[i]];
  return written;
}

/// With lower case, U, and runs of N or of any byte but white space, about `apart` letters apart.
inline std::string untidy(random_stream& random, std::string text, std::size_t apart) {
  for (char& c : text) {
    if (c == 'T' && random.below(4U) == 0) c = 'U';
    if (random.below(3U) == 0) c = static_cast<char>(c - 'A' + 'a');
  }
  for (std::size_t at = random.below(apart); at < text.size(); at += 1 + random.below(2 * apart)) {
    const std::size_t run =
        std::min<std::size_t>(text.size() - at, random.below(2U) == 0 ? 1 : random.below(70U));
    const int byte = random.below(2U) == 0 ? 'N' : static_cast<int>(random.below(256U));
    text.replace(at, run, run, std::isspace(byte) != 0 ? '-' : static_cast<char>(byte));
  }
  return text;
}

/// A text in a block of exactly its size, so that a sanitizer sees any read past an end.
struct exact_text {
  explicit exact_text(std::string_view text) : block(text.begin(), text.end()) {}
  std::string_view view() const { return {block.data(), block.size()}; }
  std::vector<char> block;
};

/// The same for packed bases, with random ones around them. It does not depend on pack_dna.
struct exact_packing {
  exact_packing(random_stream& random, std::string_view text)
      : size(text.size()), first(random.below(11U)), block((first + size + 3) / 4) {
    for (std::size_t i = 0; i < 4 * block.size(); ++i) {
      const std::size_t base =
          i >= first && i < first + size ? std::string_view("ACGT").find(text[i - first]) : random.below(4U);
      block[i / 4] |= static_cast<std::uint8_t>(base << 2 * (i % 4));
    }
  }
  packed_dna view() const { return {.bytes = block, .size = size, .first = first}; }
  std::size_t size, first;
  std::vector<std::uint8_t> block;
};

/// Each choice of strands, mod-sampling and ties that the scheme takes at this k and w, with every output.
inline std::vector<sampling_options> variants(const subject& scheme, unsigned k, unsigned w) {
  std::vector<sampling_options> all;
  for (const bool mod : {false, true}) {
    const unsigned anchor = mod ? mod_length({4, w, k}) : k;
    if (anchor < scheme.shortest || anchor > scheme.longest || k > scheme.longest) continue;
    for (const tie_rule ties : {tie_rule::both, tie_rule::majority, tie_rule::robust}) {
      if (!scheme.has_windows && (mod || ties != tie_rule::both)) continue;
      for (const bool canonical : {false, true}) {
        all.push_back({.k = k,
                       .w = w,
                       .canonical = canonical,
                       .mod = mod,
                       .ties = ties,
                       .with_kmers = k <= 32,
                       .with_strands = true,
                       .with_super_kmers = scheme.has_windows});
      }
    }
  }
  return all;
}

/// The same with a random seed, and a random part of the outputs; half of the time, positions alone.
inline sampling_options varied(random_stream& random, sampling_options options) {
  const bool bare = random.below(2U) == 0;
  for (bool* output : {&options.with_kmers, &options.with_strands, &options.with_super_kmers})
    *output = *output && !bare && random.below(3U) != 0;
  options.seed = random.below(2U) == 0 ? 0 : random.next();
  return options;
}

inline std::string described(const subject& scheme, const sampling_options& o) {
  return fmt::format("{} k {} w {} canonical {} mod {} ties {} seed {} outputs {:d}{:d}{:d}", scheme.name,
                     o.k, o.w, o.canonical, o.mod, static_cast<int>(o.ties), o.seed, o.with_kmers,
                     o.with_strands, o.with_super_kmers);
}

inline void check_same(const answer& found, const answer& expected, const std::string& trial) {
  BOOST_TEST((found.positions == expected.positions), "positions of " << trial);
  BOOST_TEST((found.kmers == expected.kmers), "k-mers of " << trial);
  BOOST_TEST((found.strands == expected.strands), "strands of " << trial);
  BOOST_TEST((found.super_kmers == expected.super_kmers), "super-k-mers of " << trial);
}

}  // namespace uhs::test::dna
