// Has the compiler hold the definitions to in_forbidden, paper_zeros and forbidden_scheme.
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"in_forbidden", forbidden_path_tie<>, "2:4 3:3">);

static_assert(describes<"in_forbidden on the witness", forbidden_witness_tie<>, "2:4">);

// For 2 letters d is 1 from w = 9, and 2 from w = 27. For 3 letters it is 1 from 31, and 2 from 132.
static_assert(describes<"paper_zeros", paper_d_tie<>, "2:9 2:26..27 3:31 3:131..132">);

static_assert(describes<"forbidden_scheme", forbidden_scheme_tie<>, "2:4">);

}  // namespace uhs::proofs
