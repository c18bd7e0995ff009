#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/claims/grid.hpp>
#include <uhs/claims/prove.hpp>

namespace uhs::proofs {

template <claim_id>
struct claim_named;
template <claim_id>
struct cases_of;

/// Asserts that the Claim, a uhs::claim, holds at one cell, and on at least one case.
template <class Claim, unsigned Sigma, unsigned W>
inline constexpr bool holds_at = [] {
  constexpr verdict found = Claim::check({Sigma, W});
  constexpr counterexample failure = found.failure.value_or(counterexample{});
  static_assert(proof<claim_named<Claim::name>, sigma<Sigma>, w<W>, expected<failure.expected>,
                      actual<failure.actual>>::value);
  static_assert(proof<cases_of<Claim::name>, sigma<Sigma>, w<W>, at_least<1>, actual<found.cases>>::value);
  return found.holds();
}();

/// Asserts the claim on each cell of the grid that Grid{}() spells.
template <class Claim, class Grid>
constexpr bool holds_on(Grid) {
  constexpr auto cells = static_cast<unsigned>(cells_of(Grid{}()).size());
  if constexpr (cells > 0) {
    for_each_value<0, cells - 1>([](auto index) {
      constexpr shape cell = cells_of(Grid{}())[decltype(index)::value];
      static_assert(holds_at<Claim, cell.sigma, cell.w>);
    });
  }
  return true;
}

}  // namespace uhs::proofs
