// Proves: numbers of sets and of components, by orbits | sigma 5: w 3
#include "measures/mds.hpp"

namespace uhs::proofs {

// The minimum decycling sets and their components, from one component of each orbit.
static_assert(has_census_by_orbits<sigma<5>, w<3>, sets<6377280>, components<47568>>);

}  // namespace uhs::proofs
