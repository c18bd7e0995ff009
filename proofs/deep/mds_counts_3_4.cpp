// Proves: numbers of sets and of components, by orbits | sigma 3: w 4
#include "measures/mds.hpp"

namespace uhs::proofs {

// The minimum decycling sets and their components, from one component of each orbit.
static_assert(has_census_by_orbits<sigma<3>, w<4>, sets<953100>, components<6048>>);

}  // namespace uhs::proofs
