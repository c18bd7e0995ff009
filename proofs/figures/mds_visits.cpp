// Proves: every set visited by two routes; histogram of paths | sigma 2: w 2..5; 3: 2..3; 4: 2
#include "mds_measures.hpp"

namespace uhs::proofs {

// <measure, sigma, first w, values...>
static_assert(takes_values<sets_found_by_search, 2, 2, 2, 4, 30, 28>);
static_assert(takes_values<sets_found_by_search, 3, 2, 6, 84>);
static_assert(takes_values<sets_found_by_search, 4, 2, 24>);

// <sigma, w, shortest path, sets with each path from there on...>
static_assert(has_histogram<2, 2, 1, 2>);
static_assert(has_histogram<2, 3, 3, 4>);
static_assert(has_histogram<2, 4, 5, 10, 4, 16>);
static_assert(has_histogram<2, 5, 11, 20, 8>);
static_assert(has_histogram<3, 2, 2, 6>);
static_assert(has_histogram<3, 3, 6, 60, 24>);
static_assert(has_histogram<4, 2, 3, 24>);

}  // namespace uhs::proofs
