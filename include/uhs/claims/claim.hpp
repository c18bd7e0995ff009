#pragma once

#include <cstddef>
#include <string_view>

#include <uhs/claims/grid.hpp>
#include <uhs/claims/verdict.hpp>
#include <uhs/core/fixed_text.hpp>
#include <uhs/graph/remaining_path.hpp>

namespace uhs {

/// A claim's place in the paper, and the grids (see cells_of) on which it is checked.
struct claim_facts {
  std::string_view section;
  std::string_view statement;
  /// Asserted by the target proofs.
  std::string_view proof_grid;
  /// Asserted by proofs-deep as well.
  std::string_view deep_grid;
  /// Run by `uhs claims`.
  std::string_view run_grid;
  /// What the proofs quantify over. %g stands for the proof grid, as spelled_grid gives it.
  std::string_view covers = "%g";
  /// The step from there to the paper's statement that no machine checks.
  std::string_view on_paper = {};
  grid_axes axes = grid_axes::sigma_and_w;

  /// Whether the claim is left to run time. None in the catalogue is.
  constexpr bool numerical() const { return proof_grid.empty(); }
};

using claim_function = verdict (*)(shape);

template <fixed_text Id, claim_function Check>
struct claim {
  static constexpr fixed_text name = Id;
  static constexpr std::string_view id{name.text};
  static constexpr claim_function check = Check;
  claim_facts facts;
};

/// One theorem or section of the paper. Claims is a Boost.Hana tuple.
template <class Claims>
struct claim_section {
  std::string_view title;
  /// How much of it a machine has checked, in a sentence or two.
  std::string_view summary;
  Claims claims;
};
template <class Claims>
claim_section(std::string_view, std::string_view, Claims) -> claim_section<Claims>;

namespace detail {

/// The remaining path as a number that a bound can be held to: a cycle is longer than any path.
constexpr std::int64_t path_or_endless(const word_set& set) {
  return static_cast<std::int64_t>(remaining_path(set).value_or(path_length{std::uint64_t{1} << 62}).value);
}

constexpr bool fits_bits(shape s, unsigned bits) { return has_at_most(s, std::uint64_t{1} << bits); }

}  // namespace detail
}  // namespace uhs
