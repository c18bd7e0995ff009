// Proves: numbers of minimum decycling sets and of components | sigma 3, 4: w 2..3
#include "measures/mds.hpp"

namespace uhs::proofs {

// The minimum decycling sets, and their components under F-moves.
static_assert(has_census<sigma<3>, w<2>, sets<6>, components<2>>);
static_assert(has_census<sigma<3>, w<3>, sets<84>, components<6>>);
static_assert(has_census<sigma<4>, w<2>, sets<24>, components<6>>);
static_assert(has_census<sigma<4>, w<3>, sets<9984>, components<228>>);

}  // namespace uhs::proofs
