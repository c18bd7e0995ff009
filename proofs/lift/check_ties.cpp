// Has the compiler hold the definitions to marks_of and lifted, and check lifts.
#include "../measures/lift.hpp"
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"marks_of and lifted", lifted_path_tie<>, "3:3">);

static_assert(describes<"lifted, for prime w", lifted_minimum_tie<>, "3:2">);

static_assert(describes<"the lift of every decycling set", every_lift_is_bounded, "3:2..3">);
static_assert(describes<"the lift of every minimum set", minimum_lifts, "3:2..4 4:2..3">);
static_assert(describes<"lifted_rule and in_lift", lifted_rule_agrees, "3:1..4 2:5">);
static_assert(marks_of({}).empty());

// The lift of the binary Mykkeltveit set leaves these paths. At w = 5 it is minimum.
static_assert(measures<lifted_path, sigma<3>, from_w<2>, values<2, 6, 10>>);
static_assert(measures<lifted_path, sigma<4>, from_w<2>, values<3, 9, 15>>);
static_assert(measures<lifted_minimum_path, sigma<3>, from_w<5>, values<22>>);
static_assert(measures<lifted_minimum_path, sigma<4>, from_w<5>, values<33>>);
static_assert(measures<lifted_size, sigma<4>, from_w<2>, values<10, 24, 74>>);

}  // namespace uhs::proofs
