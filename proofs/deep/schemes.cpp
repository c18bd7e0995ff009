// Proves: 1369 of the 6561 schemes are forward; least density 9/16 | sigma 2: w 3
#include "scheme_measures.hpp"

namespace uhs::proofs {

static_assert(takes_values<forward_schemes, 2, 3, 1369>);
static_assert(takes_values<fewest_charged_contexts, 2, 3, 18>);

}  // namespace uhs::proofs
