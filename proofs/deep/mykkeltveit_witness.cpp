// Proves: mykkeltveit_witness avoids the set, exact length | sigma 2: w 64; 4: 31; 20: 20
#include "measures/witness.hpp"

namespace uhs::proofs {

static_assert(measures<mykkeltveit_witness_words, sigma<2>, from_w<64>, values<1023>>);
static_assert(measures<mykkeltveit_witness_words, sigma<4>, from_w<31>, values<808>>);
static_assert(measures<mykkeltveit_witness_words, sigma<20>, from_w<20>, values<1673>>);

}  // namespace uhs::proofs
