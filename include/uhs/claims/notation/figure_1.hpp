#pragma once

#include <algorithm>
#include <array>
#include <initializer_list>

#include <uhs/claims/claim.hpp>
#include <uhs/schemes/minimizer.hpp>
#include <uhs/schemes/table_scheme.hpp>

/// The three examples of Figure 1, with the data as the paper prints it.
namespace uhs {
namespace detail {

constexpr letters figure_text() { return alphabet::dna().read("CACTGCTGTACCTCTTCT"); }

/// The position marked in each row, within its window.
using figure_rows = std::array<unsigned, 12>;
inline constexpr figure_rows figure_b{1, 6, 6, 4, 3, 2, 2, 1, 0, 4, 1, 3};
inline constexpr figure_rows figure_c{1, 6, 6, 5, 4, 3, 2, 1, 0, 4, 3, 3};

/// A template, since under -D_GLIBCXX_DEBUG the vector of selected_positions() may not be constexpr.
template <class Rows>
constexpr bool rows_select(const Rows& rows, std::initializer_list<std::size_t> positions) {
  const letters text = figure_text();
  table_scheme scheme({4, 7, 1});
  for (std::size_t i = 0; i < rows.size(); ++i) scheme.assign(encode({text.data() + i, 7}, 4), rows[i]);
  return std::ranges::equal(selected_positions(scheme, text), positions);
}

constexpr bool rows_go_forward(const figure_rows& rows) {
  return std::ranges::adjacent_find(rows, [](unsigned a, unsigned b) { return b + 1 < a; }) == rows.end();
}

}  // namespace detail

namespace claims {

constexpr verdict figure_one(shape s) {
  if (s != shape{4, 5} && s != shape{4, 7}) return needs("sigma = 4, and w = 5 or 7");
  checker check;
  if (s.w == 5) {
    check.next_case("panel", 1);
    const minimizer_scheme scheme({4, 5, 3}, lexicographic_order{});
    check.that(std::ranges::equal(selected_positions(scheme, detail::figure_text()),
                                  std::array<std::size_t, 6>{1, 2, 5, 9, 10, 11}),
               "it selects as captioned");
    return check.result();
  }
  check.next_case("panel", 2);
  check.that(detail::rows_select(detail::figure_b, {1, 7, 8, 11, 13, 14}), "(b) selects the corrected set");
  check.that(!detail::rows_go_forward(detail::figure_b), "the rows are not forward");
  check.next_case("panel", 3);
  check.that(detail::rows_select(detail::figure_c, {1, 7, 8, 13, 14}), "(c) selects the corrected set");
  check.that(detail::rows_go_forward(detail::figure_c), "the rows are forward");
  return check.result();
}

constexpr verdict figure_one_erratum(shape s) {
  if (s != shape{4, 7}) return needs("sigma = 4 and w = 7");
  checker check;
  check.next_case("panel", 2);
  check.that(!detail::rows_select(detail::figure_b, {1, 6, 7, 8, 11, 13, 14}),
             "(b) differs from its caption");
  check.next_case("panel", 3);
  check.that(!detail::rows_select(detail::figure_c, {1, 7, 8, 12, 13}), "(c) differs from its caption");
  return check.result();
}

}  // namespace claims
}  // namespace uhs
