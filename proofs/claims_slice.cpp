// Proves: each claim of the paper that is not numerical | the grids in docs/claims.md
// Compiled once per UHS_SLICE of UHS_SLICES, which share out the catalogue. UHS_DEEP takes the deep grids,
// and UHS_CLAIM, a quoted id, takes that claim alone.
#include <boost/hana/at.hpp>
#include <boost/hana/length.hpp>

#include <uhs/claims/catalogue.hpp>
#include <uhs/claims/prove_claim.hpp>

namespace uhs::proofs {

constexpr bool is_wanted([[maybe_unused]] unsigned index, [[maybe_unused]] std::string_view id) {
#ifdef UHS_CLAIM
  return id == UHS_CLAIM;
#else
  return index % UHS_SLICES == UHS_SLICE;
#endif
}

template <unsigned Index>
struct grid_of {
  constexpr std::string_view operator()() const {
    const auto& entry = boost::hana::at_c<Index>(claims::catalogue);
    if (!is_wanted(Index, entry.id)) return "";
#ifdef UHS_DEEP
    return entry.facts.deep_grid;
#else
    return entry.facts.proof_grid;
#endif
  }
};

static_assert(for_each_value<0, decltype(boost::hana::length(claims::catalogue))::value - 1>([](auto index) {
  constexpr unsigned i = decltype(index)::value;
  static_assert(
      holds_on<std::remove_cvref_t<decltype(boost::hana::at_c<i>(claims::catalogue))>>(grid_of<i>{}));
}));

}  // namespace uhs::proofs
