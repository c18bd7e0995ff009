// Proves: forbidden word set leaves w - d | sigma 2: w 13..14; every d at w 9..11 (sigma 4: 2..5)
#include "measures/set.hpp"

namespace uhs::proofs {

static_assert(measures<forbidden_path, sigma<2>, from_w<13>, values<12, 13>>);
static_assert(forbidden_leaves_w_minus_d<sigma<2>, from_w<9>, w<11>>);
static_assert(forbidden_leaves_w_minus_d<sigma<4>, from_w<2>, w<5>>);

}  // namespace uhs::proofs
