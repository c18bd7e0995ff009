// What the orders and the two strands in schemes/ mean, by example.
#include <uhs/schemes/both_strands.hpp>
#include <uhs/schemes/lower_bound.hpp>
#include <uhs/schemes/mod_scheme.hpp>
#include <uhs/schemes/orders.hpp>
#include <uhs/schemes/syncmers.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

// AAC and GTT.
static_assert(reverse_complement(letters{0, 0, 1}, 4) == letters{2, 3, 3} &&
              reverse_complement(1, {4, 3}) == 47);
static_assert(is_canonical(letters{0, 0, 1}, 4) && !is_canonical(letters{2, 3, 3}, 4) &&
              is_canonical(letters{0, 3}, 4));
static_assert(on_either_strand(word_set({2, 2}, {1, 3})) == word_set({2, 2}, {0, 1, 3}));
static_assert(by_canonical_lookup(word_set({2, 2}, {1, 3})) == word_set({2, 2}, {1}));
static_assert(by_canonical_lookup(word_set({2, 2}, {0})) == word_set({2, 2}, {0, 3}));
static_assert(refuses([] {
  require_complements(alphabet("ACTG"));
  return 0;
}));

// In CATC, A and T tie, so both are selected.
static_assert(selected_on_both_strands(minimizer_scheme({4, 4, 1},
                                                        canonical_order<lexicographic_order>{{}, 4}),
                                       letters{1, 0, 3, 1}) == std::vector<std::size_t>{1, 2});

static_assert(mod_length({4, 11, 21}) == 10 && mod_length({4, 11, 15}) == 4 && mod_length({4, 11, 3}) == 3);
static_assert(mod_scheme({4, 2, 6}, lexicographic_order{}).select(letters{3, 3, 3, 0, 0, 0, 0}) == 1);
static_assert(miniception_smer({4, 11, 21}) == 10 && miniception_smer({4, 11, 12}) == 4);

constexpr syncmer_rule<lexicographic_order> open_letters({4, 5}, 1, syncmer_kind::open);
static_assert(open_letters.contains(letters{1, 1, 0, 0, 1}) &&
              !open_letters.contains(letters{1, 0, 0, 1, 1}));
constexpr open_closed_order<lexicographic_order> open_first{open_letters, {}};
static_assert(open_first.tier_at(2) == 0 && open_first.tier_at(0) == 1 && open_first.tier_at(4) == 1 &&
              open_first.tier_at(3) == 2);

constexpr std::uint32_t reversed_ranks[] = {3, 2, 1, 0};
static_assert(rank_order{reversed_ranks, 2}(letters{0, 1}) == 2);
static_assert(rank_order{reversed_ranks, 4, true}(letters{1, 2}) == (std::uint64_t{2} << 32 | 2));

static_assert(best_forward_lower_bound<int128>({2, 4, 4}) == forward_lower_bound<int128>({2, 4, 5}));
static_assert(best_forward_lower_bound<int128>({2, 4, 4}) > forward_lower_bound<int128>({2, 4, 4}));

}  // namespace uhs::proofs
