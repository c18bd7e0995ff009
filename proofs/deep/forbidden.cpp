// Proves: forbidden word set leaves w - d | sigma 2: w 13..14; every d at w 9..11 (sigma 4: 2..5)
#include "set_measures.hpp"

namespace uhs::proofs {

static_assert(takes_values<forbidden_path, 2, 13, 12, 13>);
static_assert(forbidden_leaves_w_minus_d<2, 9, 11>);
static_assert(forbidden_leaves_w_minus_d<4, 2, 5>);

}  // namespace uhs::proofs
