// Has the compiler hold the definitions to reverse_complement, and search all minimum sets.
#include "../measures/strand.hpp"
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"reverse_complement", odd_lengths_tie<>, "2:3">);

// The even lengths show that the search can find one.
static_assert(measures<symmetric_minimum_sets, sigma<2>, from_w<2>, values<2, 0, 6, 0>>);

}  // namespace uhs::proofs
