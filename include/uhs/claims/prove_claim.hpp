#pragma once

#include <algorithm>

#include <boost/hana/at.hpp>
#include <boost/hana/for_each.hpp>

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

/// Where a claim stands in a tuple of them; past the end if it is not there.
template <class Claims>
constexpr std::size_t index_of(std::string_view id, const Claims& claims) {
  std::size_t index = 0;
  bool found = false;
  boost::hana::for_each(claims, [&](const auto& entry) {
    found = found || entry.id == id;
    index += found ? 0 : 1;
  });
  return index;
}

/// The greatest length in a claim's grid. The automaton's claims call it d.
struct reach {
  unsigned w_up_to = 0;
  unsigned d_up_to = 0;
};

template <const auto& Section, std::size_t Index>
struct proof_grid_of {
  constexpr std::string_view operator()() const {
    return boost::hana::at_c<Index>(Section.claims).facts.proof_grid;
  }
};

/// Asserts a claim of the catalogue on each cell of its grid. True if the grid goes as far as is stated.
template <const auto& Section, claim_id Id>
constexpr bool holds(reach stated) {
  constexpr std::size_t index = index_of(Id.text, Section.claims);
  using entry = std::remove_cvref_t<decltype(boost::hana::at_c<index>(Section.claims))>;
  constexpr proof_grid_of<Section, index> grid;
  static_assert(holds_on<entry>(grid));
  return std::ranges::max(cells_of(grid()), {}, &shape::w).w == stated.w_up_to + stated.d_up_to;
}

}  // namespace uhs::proofs
