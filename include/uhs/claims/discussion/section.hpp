#pragma once

#include <boost/hana/basic_tuple.hpp>

#include <uhs/claims/discussion/minimum_sets.hpp>
#include <uhs/claims/discussion/without_scheme.hpp>

namespace uhs::claims {

// clang-format off
inline constexpr claim_section discussion{
  "Section 4: other minimum decycling sets",
  "The counts are checked in full, the two largest in proofs/values/. The two remarks on growth can "
  "only be sampled.",
  boost::hana::make_basic_tuple(
    claim<"uhs-without-scheme", uhs_without_scheme>{{"4",
        "All (2w - 1)-mers but 0^(w-1) 1 0^(w-1) hit every path of w words, and are no scheme's charged "
        "contexts.",
        "2:2", "3:2 2:3", "2:2..3 3..4:2",
        "all schemes, at %g"}},
    claim<"mds-counts", mds_counts>{{"4",
        "There are 2, 4, 30, 28, 68288 and 18432 binary minimum decycling sets for w = 2..7.",
        "2:2..5", "2:6..7", "2:2..7",
        "all sets, at %g (proofs/values/ asserts the other two)"}},
    claim<"original-growth", original_growth>{{"4",
        "With Mykkeltveit's own weights, doubling w multiplies the remaining path by more than 4 and "
        "less than 16, as w^3 would.",
        "2:8", "2:10..12/2", "2:8..22/2",
        "a remark, at %g", "the rate itself, which the paper leaves open"}},
    claim<"champarnaud-minimum", champarnaud_minimum>{{"4",
        "Champarnaud's set has one word in each class and leaves no cycle.",
        "2:1..7 3:1..4", "2:8..11 4:2..5", "2:1..20 3:1..12 4:1..10",
        "all words, at %g", "other sigma and w"}},
    claim<"champarnaud-longer", champarnaud_longer>{{"4",
        "For sigma = 2, Champarnaud's set leaves a path at least as long as Mykkeltveit's.",
        "2:2..7", "2:8..12", "2:2..24",
        "a remark, at %g"}},
    claim<"champarnaud-longer-erratum", champarnaud_longer_erratum>{{"4",
        "For sigma = 3 and 4, it leaves a shorter one at w = 5.",
        "3..4:5", "", "3..4:5",
        "a remark, at %g"}})};
// clang-format on

}  // namespace uhs::claims
