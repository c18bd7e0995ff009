// Proves: lifted set: exact path, minimum for prime w | sigma 3: w 6, 7, 11; 4: 6, 7; every lift at 3: 5
#include "measures/lift.hpp"
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"the lift of every minimum set", minimum_lifts, "3:5">);
static_assert(measures<lifted_path, sigma<3>, from_w<6>, values<26>>);
static_assert(measures<lifted_path, sigma<4>, from_w<6>, values<39>>);
static_assert(measures<lifted_size, sigma<4>, from_w<6>, values<766>>);
static_assert(measures<lifted_minimum_path, sigma<3>, from_w<7>, values<54>>);
static_assert(measures<lifted_minimum_path, sigma<4>, from_w<7>, values<81>>);
static_assert(measures<lifted_minimum_path, sigma<3>, from_w<11>, values<178>>);

}  // namespace uhs::proofs
