#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <boost/hana/at.hpp>
#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/for_each.hpp>

#include <uhs/claims/claim.hpp>
#include <uhs/claims/grid.hpp>
#include <uhs/claims/prove.hpp>

namespace uhs::proofs {

/// The parts of a false claim's error. Clang cuts a long string short, so it gets the condition in pieces.
template <fixed_text, class... Failure>
struct claim_named;
template <fixed_text Name, std::uint64_t Value>
struct in_case;
template <fixed_text...>
struct condition;
/// Stands for a claim that met no case, with the reason if it gave one.
template <fixed_text, class... Reason>
struct cases_of;

}  // namespace uhs::proofs

namespace uhs::detail {

template <class Claim, unsigned Sigma, unsigned W>
inline constexpr verdict verdict_at = Claim::check({Sigma, W});

template <const verdict& Found, std::size_t From = 0, fixed_text... Pieces>
constexpr auto* condition_of() {
  constexpr std::string_view rest = (Found.failure ? Found.failure->quantity : Found.skipped).substr(From);
  constexpr std::size_t size = std::min(rest.size(), longest_piece);
  if constexpr (size == 0) {
    return static_cast<proofs::condition<Pieces...>*>(nullptr);
  } else {
    return condition_of<Found, From + size, Pieces..., fixed_text<size + 1>(rest)>();
  }
}

/// The false proof that describes a cell at which the claim does not hold.
template <class Claim, unsigned Sigma, unsigned W>
constexpr auto* false_proof() {
  using namespace proofs;
  constexpr const verdict& found = verdict_at<Claim, Sigma, W>;
  using text = std::remove_pointer_t<decltype(condition_of<verdict_at<Claim, Sigma, W>>())>;
  if constexpr (found.failure.has_value()) {
    constexpr counterexample c = *found.failure;
    using name =
        claim_named<Claim::name, in_case<fixed_text<c.at.name.size() + 1>(c.at.name), c.at.value>, text>;
    using bound = std::conditional_t<c.relation == "at least ", at_least<c.expected>, at_most<c.expected>>;
    using expectation = std::conditional_t<c.relation.empty(), expected<c.expected>, bound>;
    return static_cast<proof<name, sigma<Sigma>, w<W>, expectation, actual<c.actual>>*>(nullptr);
  } else {
    return static_cast<proof<cases_of<Claim::name, text>, sigma<Sigma>, w<W>, at_least<1>, actual<0>>*>(
        nullptr);
  }
}

template <class Claim, unsigned Sigma, unsigned W>
using false_proof_at = std::remove_pointer_t<decltype(false_proof<Claim, Sigma, W>())>;

template <class Grid>
inline constexpr auto cells_in = [] {
  std::array<shape, cells_of(Grid{}()).size()> cells;
  std::ranges::copy(cells_of(Grid{}()), cells.begin());
  return cells;
}();

/// Where the claim with this function stands in a tuple of them; past the end if it is not there.
template <claim_function Check, class... Claims>
constexpr std::size_t place_of(const boost::hana::basic_tuple<Claims...>&) {
  constexpr std::array matches{std::is_same_v<Claims, claim<Claims::name, Check>>...};
  return static_cast<std::size_t>(std::find(matches.begin(), matches.end(), true) - matches.begin());
}

}  // namespace uhs::detail

namespace uhs::proofs {

/// Asserts the claim on each cell of the grid that Grid{}() spells. Only the first false cell is an error.
template <class Claim, class Grid>
constexpr bool holds_on(Grid) {
  constexpr auto held = detail::each_cell<bool, detail::cells_in<Grid>.size()>([](auto index) {
    constexpr shape cell = detail::cells_in<Grid>[decltype(index)::value];
    return detail::verdict_at<Claim, cell.sigma, cell.w>.holds();
  });
  constexpr auto first = static_cast<std::size_t>(std::find(held.begin(), held.end(), false) - held.begin());
  if constexpr (first < held.size()) {
    constexpr shape cell = detail::cells_in<Grid>[first];
    (void)sizeof(detail::fail<detail::false_proof_at<Claim, cell.sigma, cell.w>>);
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

template <const auto& Section, std::size_t Index>
struct proof_grid_of {
  constexpr std::string_view operator()() const {
    return boost::hana::at_c<Index>(Section.claims).facts.proof_grid;
  }
};

/// Asserts the claim of the Section that has this function, on each cell of its proof grid. True if `cells`
/// is that grid as the catalogue prints it.
template <const auto& Section, claim_function Check>
constexpr bool holds(std::string_view cells) {
  constexpr std::size_t index = detail::place_of<Check>(Section.claims);
  const auto& entry = boost::hana::at_c<index>(Section.claims);
  return holds_on<std::remove_cvref_t<decltype(entry)>>(proof_grid_of<Section, index>{}) && !cells.empty() &&
         std::ranges::equal(cells, spelled_grid(entry.facts.proof_grid, entry.facts.axes));
}

}  // namespace uhs::proofs
