// Proves: champarnaud_witness avoids the set, exact length | sigma 2: w 14, 20; 4: 8, 11
#include "measures/witness.hpp"

namespace uhs::proofs {

static_assert(measures<champarnaud_witness_words, sigma<2>, from_w<14>, values<219>>);
static_assert(measures<champarnaud_witness_words, sigma<2>, from_w<20>, values<1947>>);
static_assert(measures<champarnaud_witness_words, sigma<4>, from_w<8>, values<309>>);
static_assert(measures<champarnaud_witness_words, sigma<4>, from_w<11>, values<1326>>);

}  // namespace uhs::proofs
