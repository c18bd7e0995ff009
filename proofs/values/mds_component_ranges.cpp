// Proves: solved ranges of components against their members | sigma 2: w 4; 3: 3; 4: 3 (20 components)
#include "measures/mds.hpp"

namespace uhs::proofs {

// Solving a component gives the range that visiting its members does.
static_assert(measures<components_solved_as_walked<3>, sigma<2>, from_w<4>, values<3>>);
static_assert(measures<components_solved_as_walked<6>, sigma<3>, from_w<3>, values<6>>);
// Here, unlike above, some root is not its component's shortest member.
static_assert(measures<components_solved_as_walked<20>, sigma<4>, from_w<3>, values<20>>);

}  // namespace uhs::proofs
