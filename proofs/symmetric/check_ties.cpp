// Has the compiler hold the definitions to symmetric and symmetric_rule, and check that table.
#include "../measures/strand.hpp"
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"symmetric", symmetric_tie<>, "2:4">);
static_assert(describes<"symmetric_rule", symmetric_sample_tie, "4:6">);
static_assert(describes<"symmetric and symmetric_rule", symmetric_rule_agrees, "2:2..6/2 4:2..4/2">);

// It is a minimum decycling set that is the same on both strands, and leaves these paths.
static_assert(measures<symmetric_path, sigma<2>, from_w<2>, values<1>>);
static_assert(measures<symmetric_path, sigma<2>, from_w<4>, values<5>>);
static_assert(measures<symmetric_path, sigma<2>, from_w<6>, values<13>>);
static_assert(measures<symmetric_path, sigma<2>, from_w<8>, values<33>>);
static_assert(measures<symmetric_path, sigma<4>, from_w<2>, values<3>>);
static_assert(measures<symmetric_path, sigma<4>, from_w<4>, values<17>>);
static_assert(measures<symmetric_size, sigma<4>, from_w<4>, values<70>>);

}  // namespace uhs::proofs
