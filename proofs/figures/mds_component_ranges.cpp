// Proves: solved ranges of components against their members | sigma 2: w 4; 3: 3; 4: 3 (20 components)
#include "mds_measures.hpp"

namespace uhs::proofs {

static_assert(takes_values<components_solved_as_walked<3>, 2, 4, 3>);
static_assert(takes_values<components_solved_as_walked<6>, 3, 3, 6>);
// Here, unlike above, some root is not its component's shortest member.
static_assert(takes_values<components_solved_as_walked<20>, 4, 3, 20>);

}  // namespace uhs::proofs
