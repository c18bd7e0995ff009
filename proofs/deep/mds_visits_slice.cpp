// Proves: every one of the 68288 and 18432 sets is minimum and decycling | sigma 2: w 6..7
// A compiler keeps memory for every step it evaluates, so this file is compiled once per UHS_SLICE of
// UHS_SLICES. The slices share out the components, whose sizes the default proofs add up.
#include "measures/mds.hpp"

namespace uhs::proofs {

struct slice_tally {
  std::int64_t counted = 0;
  std::int64_t visited_and_checked = 0;
};

constexpr slice_tally visit_slice(shape s) {
  slice_tally tally;
  unsigned component = 0;
  for_each_component(s, [&](const word_set& root) {
    if (component++ % UHS_SLICES != UHS_SLICE) return;
    tally.counted += static_cast<std::int64_t>(count_component(root));
    for_each_in_component(
        root, [&](const word_set& set) { tally.visited_and_checked += is_minimum_decycling(set) ? 1 : 0; });
  });
  return tally;
}

static_assert(for_each_value<6, 7>([](auto length) {
  constexpr unsigned W = decltype(length)::value;
  constexpr slice_tally tally = visit_slice({2, W});
  static_assert(proof<struct sets_visited, sigma<2>, w<W>, expected<tally.counted>,
                      actual<tally.visited_and_checked>>::value);
}));

}  // namespace uhs::proofs
