// What the tie rules mean, by example.
#include <uhs/schemes/orders.hpp>
#include <uhs/schemes/ties.hpp>

namespace uhs::proofs {

/// Whether windows of three single bases select these. A ties with T, and C with G, which come second.
constexpr bool ties_give(const letters& text, strands read, tie_rule rule,
                         const std::vector<std::size_t>& at) {
  const minimizer_scheme scheme({4, 3, 1}, canonical_order<lexicographic_order>{{}, 4});
  return selected_with_ties(scheme, text, read, rule) == at;
}

// One strand takes the leftmost of ACT, and both strands take both ends.
static_assert(ties_give({0, 1, 3}, strands::forward, tie_rule::both, {0}));
static_assert(ties_give({0, 1, 3}, strands::forward, tie_rule::majority, {0}));
static_assert(ties_give({0, 1, 3}, strands::both, tie_rule::both, {0, 2}));
// ACT has fewer G and T than A and C, and AGT more.
static_assert(ties_give({0, 1, 3}, strands::both, tie_rule::majority, {2}));
static_assert(ties_give({0, 2, 3}, strands::both, tie_rule::majority, {0}));
// The middle letter of an odd alphabet has no vote, and a draw takes both.
static_assert(detail::strand_vote(letters{1, 1, 2}, 3) == 1 && detail::strand_vote(letters{0, 1}, 3) == -1);
static_assert(selected_with_ties(minimizer_scheme({4, 2, 1}, canonical_order<lexicographic_order>{{}, 4}),
                                 letters{0, 3}, strands::both, tie_rule::majority)
                  .size() == 2);

static_assert(settled_ties(tie_rule::usual, strands::both, true) == tie_rule::majority);
static_assert(settled_ties(tie_rule::usual, strands::both, false) == tie_rule::both);
static_assert(settled_ties(tie_rule::usual, strands::forward, true) == tie_rule::both);
static_assert(settled_ties(tie_rule::both, strands::both, true) == tie_rule::both);

// Robust ties keep a selection until it leaves the window, or something less enters.
static_assert(ties_give({0, 0, 0, 0, 0, 0, 0}, strands::forward, tie_rule::robust, {2, 5}));
static_assert(ties_give({1, 1, 1, 0, 0, 0}, strands::both, tie_rule::robust, {2, 3}));
// Under mod-sampling it is the t-mer that is kept: here those at 3 and 7.
static_assert(selected_with_ties(mod_scheme({4, 2, 6}, lexicographic_order{}), letters(11, 0),
                                 strands::forward, tie_rule::robust) == std::vector<std::size_t>{1, 3, 5});

}  // namespace uhs::proofs
