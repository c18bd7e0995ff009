// Proves: numbers of minimum decycling sets and of components | sigma 2: w 2..7
#include "measures/mds.hpp"

namespace uhs::proofs {

// The minimum decycling sets, and their components under F-moves.
static_assert(has_census<sigma<2>, w<2>, sets<2>, components<1>>);
static_assert(has_census<sigma<2>, w<3>, sets<4>, components<1>>);
static_assert(has_census<sigma<2>, w<4>, sets<30>, components<3>>);
static_assert(has_census<sigma<2>, w<5>, sets<28>, components<1>>);
static_assert(has_census<sigma<2>, w<6>, sets<68288>, components<273>>);
static_assert(has_census<sigma<2>, w<7>, sets<18432>, components<4>>);

}  // namespace uhs::proofs
