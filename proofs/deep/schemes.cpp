// Proves: 1369 of the 6561 schemes are forward; least density 9/16 | sigma 2: w 3
#include "measures/scheme.hpp"

namespace uhs::proofs {

static_assert(measures<forward_schemes, sigma<2>, from_w<3>, values<1369>>);
static_assert(measures<fewest_charged_contexts, sigma<2>, from_w<3>, values<18>>);

}  // namespace uhs::proofs
