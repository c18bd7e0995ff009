// Has the compiler hold the definitions to champarnaud and champarnaud_witness, and check that string.
#include "../measures/witness.hpp"
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"champarnaud and its witness", champarnaud_tie<>, "2:4 2:6 3:2">);

// The string avoids the set, and has these words, which are at least sigma^floor(w/2) - w + 1.
static_assert(measures<champarnaud_witness_words, sigma<2>, from_w<2>,
                       values<1, 1, 1, 1, 5, 4, 15, 14, 43, 42, 95, 94>>);
static_assert(measures<champarnaud_witness_words, sigma<3>, from_w<2>, values<2, 1, 6, 5, 28, 27, 98, 97>>);
static_assert(measures<champarnaud_witness_words, sigma<4>, from_w<2>, values<3, 2, 13, 12, 71>>);

}  // namespace uhs::proofs
