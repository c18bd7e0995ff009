// Proves: forbidden word set leaves w - d | sigma 2: w 9..12; every d at w 2..8 (sigma 3: 2..5)
#include "set_measures.hpp"

namespace uhs::proofs {

static_assert(takes_values<forbidden_path, 2, 9, 8, 9, 10, 11>);
static_assert(forbidden_leaves_w_minus_d<2, 2, 8>);
static_assert(forbidden_leaves_w_minus_d<3, 2, 5>);

static_assert(!paper_zeros({2, 8}) && paper_zeros({2, 9}) == 1U);
static_assert(paper_zeros({2, 26}) == 1U && paper_zeros({2, 27}) == 2U);
static_assert(!paper_zeros({3, 30}) && paper_zeros({3, 31}) == 1U);
static_assert(!paper_zeros({4, 67}) && paper_zeros({4, 68}) == 1U);
static_assert(forbidden({2, 9}).size() == 257);

}  // namespace uhs::proofs
