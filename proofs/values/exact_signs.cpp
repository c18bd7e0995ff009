// Proves: membership of DNA words with |Im P| down to 1.5e-22 | sigma 4: w 23, 47, 61
#include <uhs/core/alphabet.hpp>
#include <uhs/sets/mykkeltveit.hpp>

namespace uhs::proofs {

constexpr bool in_mykkeltveit(std::string_view dna) {
  return mykkeltveit_rule({4, static_cast<unsigned>(dna.size())}).contains(alphabet::dna().read(dna));
}

// Doubles cannot tell on which side of the axis these words lie.
static_assert(!in_mykkeltveit("AAAAGCTTCTTAGTCATAGTAAA"));
static_assert(in_mykkeltveit("AATGATACTGATTCTTCGAAAAA"));
static_assert(!in_mykkeltveit("TAAAGGACCCACGTTTTATGTTTTGGTGTTGTGTTAAAAGAACCTAA"));
static_assert(!in_mykkeltveit("GAAACCTAAAAAACATTTGTGCTCGTTCTTGGTCCTTCTTGTACGGAAACGGGAAAATAAA"));
static_assert(in_mykkeltveit("AATAAAAGGGCAAAGGCATGTTCTTCCTGGTTCTTGCTCGTGTTTACAAAAAATCCAAAGA"));

}  // namespace uhs::proofs
