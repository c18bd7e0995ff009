// Has the compiler hold the definitions of Theorem 3 to embed, mykkeltveit and mykkeltveit_rule, and check
// the string of mykkeltveit_witness. That is rounded from a gentler ramp, so no theorem speaks of it.
#include "../measures/witness.hpp"
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"embed and mykkeltveit", mykkeltveit_path_tie<>, "2:4..5 3:3">);
static_assert(describes<"mykkeltveit, with the greatest picks", mykkeltveit_rival_tie<>, "2:4">);
static_assert(describes<"mykkeltveit, on pairs", mykkeltveit_pairs_tie<>, "3:2">);
static_assert(describes<"mykkeltveit_rule", ramp_tie<>, "2:20">);

// The string avoids the set, and has these words, which are more than Theorem 3 promises.
static_assert(measures<mykkeltveit_witness_words, sigma<2>, from_w<20>, values<12, 16, 21>>);
static_assert(measures<mykkeltveit_witness_words, sigma<3>, from_w<20>, values<105>>);
static_assert(measures<mykkeltveit_witness_words, sigma<4>, from_w<20>, values<197>>);

}  // namespace uhs::proofs
