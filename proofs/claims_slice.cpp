// Part of the catalogue, outside the paper's own files. With UHS_CLAIM, a quoted id, it asserts that claim
// alone, and otherwise slice UHS_SLICE of UHS_SLICES. UHS_DEEP takes the deep grids.
#include <boost/hana/at.hpp>
#include <boost/hana/length.hpp>

#include <uhs/claims/paper/catalogue.hpp>
#include <uhs/claims/prove_claim.hpp>

namespace uhs::proofs {

#ifdef UHS_CLAIM
static_assert(index_of(UHS_CLAIM, claims::catalogue) <
                  decltype(boost::hana::length(claims::catalogue))::value,
              "UHS_CLAIM names no claim");
#endif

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
