// Proves: symmetric set: minimum, both strands, exact path | sigma 2: w 10, 12; 4: 6, 8
#include "measures/strand.hpp"

namespace uhs::proofs {

static_assert(measures<symmetric_path, sigma<2>, from_w<10>, values<69>>);
static_assert(measures<symmetric_path, sigma<2>, from_w<12>, values<107>>);
static_assert(measures<symmetric_path, sigma<4>, from_w<6>, values<63>>);
static_assert(measures<symmetric_size, sigma<4>, from_w<6>, values<700>>);
static_assert(measures<symmetric_path, sigma<4>, from_w<8>, values<147>>);
static_assert(measures<symmetric_size, sigma<4>, from_w<8>, values<8230>>);

}  // namespace uhs::proofs
