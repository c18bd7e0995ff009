// Proves: every set visited by two routes; histogram of paths | sigma 2: w 2..5; 3: 2..3; 4: 2
#include "measures/mds.hpp"

namespace uhs::proofs {

// Plain backtracking finds as many sets as counting does.
static_assert(measures<sets_found_by_search, sigma<2>, from_w<2>, values<2, 4, 30, 28>>);
static_assert(measures<sets_found_by_search, sigma<3>, from_w<2>, values<6, 84>>);
static_assert(measures<sets_found_by_search, sigma<4>, from_w<2>, values<24>>);

// How many sets leave each path, from the least on.
static_assert(has_histogram<sigma<2>, w<2>, least<1>, sets<2>>);
static_assert(has_histogram<sigma<2>, w<3>, least<3>, sets<4>>);
static_assert(has_histogram<sigma<2>, w<4>, least<5>, sets<10, 4, 16>>);
static_assert(has_histogram<sigma<2>, w<5>, least<11>, sets<20, 8>>);
static_assert(has_histogram<sigma<3>, w<2>, least<2>, sets<6>>);
static_assert(has_histogram<sigma<3>, w<3>, least<6>, sets<60, 24>>);
static_assert(has_histogram<sigma<4>, w<2>, least<3>, sets<24>>);

}  // namespace uhs::proofs
