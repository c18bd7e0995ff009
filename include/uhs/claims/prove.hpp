#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <tuple>
#include <type_traits>

#include <boost/hana/for_each.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/range.hpp>
#include <boost/hana/unpack.hpp>

#include <uhs/core/fixed_text.hpp>
#include <uhs/core/shape.hpp>

/// Turns a grid of parameters into one constant evaluation per cell. A static_assert's message cannot hold
/// values in C++20, so the first false cell names an incomplete type, and the compiler's error spells it out:
///
///     proof<mds_count, sigma<2>, w<5>, expected<29>, actual<28>>
namespace uhs::proofs {

template <unsigned>
struct sigma;
template <unsigned>
struct w;
template <std::int64_t>
struct expected;
template <std::int64_t>
struct at_least;
template <std::int64_t>
struct at_most;
template <std::int64_t>
struct actual;

/// Complete only where the actual value meets the expectation.
template <class Claim, class Sigma, class W, class Expectation, class Actual>
struct proof;
template <class Claim, class Sigma, class W, std::int64_t Value>
struct proof<Claim, Sigma, W, expected<Value>, actual<Value>> : std::true_type {};
template <class Claim, class Sigma, class W, std::int64_t Bound, std::int64_t Value>
  requires(Value >= Bound)
struct proof<Claim, Sigma, W, at_least<Bound>, actual<Value>> : std::true_type {};
template <class Claim, class Sigma, class W, std::int64_t Bound, std::int64_t Value>
  requires(Value <= Bound)
struct proof<Claim, Sigma, W, at_most<Bound>, actual<Value>> : std::true_type {};

/// A linter builds nothing, and would spend most of its time on the cells.
#ifdef __clang_analyzer__
inline constexpr bool evaluates_cells = false;
#else
inline constexpr bool evaluates_cells = true;
#endif

/// Calls cell(integral constant) for each value from First to Last.
template <unsigned First, unsigned Last, class Cell>
constexpr bool for_each_value([[maybe_unused]] Cell cell) {
  static_assert(First <= Last, "an empty grid proves nothing");
  if constexpr (evaluates_cells) boost::hana::for_each(boost::hana::range_c<unsigned, First, Last + 1>, cell);
  return true;
}

}  // namespace uhs::proofs

namespace uhs::detail {

template <class Proof>
inline constexpr bool is_complete = requires { Proof::value; };

/// The array of cell(integral constant) for 0 .. Count - 1.
template <class Result, unsigned Count, class Cell>
constexpr auto each_cell([[maybe_unused]] Cell cell) {
  constexpr unsigned cells = proofs::evaluates_cells ? Count : 0;
  return boost::hana::unpack(boost::hana::range_c<unsigned, 0, cells>, [&](auto... index) {
    return std::array<Result, sizeof...(index)>{cell(index)...};
  });
}

template <class Measure, unsigned Sigma, unsigned W>
inline constexpr auto value_at = static_cast<std::int64_t>(Measure::of(shape{Sigma, W}));

template <class Measure, unsigned Sigma, unsigned FirstW, std::int64_t... Values>
constexpr bool assert_values() {
  static_assert(sizeof...(Values) > 0, "an empty grid proves nothing");
  constexpr std::array<std::int64_t, sizeof...(Values)> listed{Values...};
  constexpr auto found = each_cell<std::int64_t, sizeof...(Values)>(
      [](auto index) { return value_at<Measure, Sigma, FirstW + decltype(index)::value>; });
  constexpr auto first =
      static_cast<unsigned>(std::mismatch(found.begin(), found.end(), listed.begin()).first - found.begin());
  if constexpr (first < found.size()) {
    using namespace proofs;
    (void)sizeof(
        fail<proof<Measure, sigma<Sigma>, w<FirstW + first>, expected<listed[first]>, actual<found[first]>>>);
  }
  return true;
}

}  // namespace uhs::detail

namespace uhs::proofs {

/// Asserts each proof<...>. Only the first false one is an error.
template <class... Proofs>
constexpr bool all_hold() {
  constexpr std::array<bool, sizeof...(Proofs)> held{detail::is_complete<Proofs>...};
  constexpr auto first = static_cast<std::size_t>(std::find(held.begin(), held.end(), false) - held.begin());
  if constexpr (first < held.size())
    (void)sizeof(detail::fail<std::tuple_element_t<first, std::tuple<Proofs...>>>);
  return true;
}

/// Asserts that Measure::of({Sigma, w}) gives the Values, for w = FirstW, FirstW + 1, ...
template <class Measure, unsigned Sigma, unsigned FirstW, std::int64_t... Values>
inline constexpr bool takes_values = detail::assert_values<Measure, Sigma, FirstW, Values...>();

template <unsigned>
struct from_w;
template <std::int64_t...>
struct values;

/// takes_values with its arguments named: measures<Measure, sigma<2>, from_w<4>, values<5, 11, 13>>.
template <class Measure, class Sigma, class FirstW, class Values>
inline constexpr bool measures = false;
template <class Measure, unsigned Sigma, unsigned FirstW, std::int64_t... Values>
inline constexpr bool measures<Measure, sigma<Sigma>, from_w<FirstW>, values<Values...>> =
    takes_values<Measure, Sigma, FirstW, Values...>;

}  // namespace uhs::proofs
