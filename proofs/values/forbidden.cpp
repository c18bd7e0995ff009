// Proves: forbidden word set leaves w - d | sigma 2: w 9..12; every d at w 2..8 (sigma 3: 2..5)
#include "measures/set.hpp"

namespace uhs::proofs {

// With the paper's d, and with every other, the set leaves w - d words.
static_assert(measures<forbidden_path, sigma<2>, from_w<9>, values<8, 9, 10, 11>>);
static_assert(forbidden_leaves_w_minus_d<sigma<2>, from_w<2>, w<8>>);
static_assert(forbidden_leaves_w_minus_d<sigma<3>, from_w<2>, w<5>>);

// Where the paper's d first reaches 1 and 2.
static_assert(!paper_zeros({2, 8}) && paper_zeros({2, 9}) == 1U);
static_assert(paper_zeros({2, 26}) == 1U && paper_zeros({2, 27}) == 2U);
static_assert(!paper_zeros({3, 30}) && paper_zeros({3, 31}) == 1U);
static_assert(!paper_zeros({4, 67}) && paper_zeros({4, 68}) == 1U);
static_assert(forbidden({2, 9}).size() == 257);

}  // namespace uhs::proofs
