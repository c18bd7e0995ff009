// Proves: numbers of sets and of components, by orbits | sigma 4: w 3; 5: 2
#include "measures/mds.hpp"

namespace uhs::proofs {

// The minimum decycling sets and their components, from one component of each orbit.
static_assert(has_census_by_orbits<sigma<4>, w<3>, sets<9984>, components<228>>);
static_assert(has_census_by_orbits<sigma<5>, w<2>, sets<120>, components<24>>);

}  // namespace uhs::proofs
