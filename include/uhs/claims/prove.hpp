#pragma once

#include <cstdint>
#include <type_traits>

#include <boost/hana/for_each.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/range.hpp>

#include <uhs/core/shape.hpp>

/// Turns a grid of parameters into one static_assert per cell. A static_assert's message cannot hold values
/// in C++20, so a false cell names an incomplete type, and the compiler's first error spells that type out:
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

/// Calls cell(integral constant) for each value from First to Last.
template <unsigned First, unsigned Last, class Cell>
constexpr bool for_each_value([[maybe_unused]] Cell cell) {
  static_assert(First <= Last, "an empty grid proves nothing");
#ifndef __clang_analyzer__  // A linter builds nothing, and would spend most of its time on the cells.
  boost::hana::for_each(boost::hana::range_c<unsigned, First, Last + 1>, cell);
#endif
  return true;
}

/// Asserts that Measure::of({Sigma, w}) gives the Values, for w = FirstW, FirstW + 1, ...
template <class Measure, unsigned Sigma, unsigned FirstW, std::int64_t... Values>
inline constexpr bool takes_values =
    for_each_value<FirstW, FirstW + unsigned{sizeof...(Values)} - 1>([](auto length) {
      constexpr unsigned W = decltype(length)::value;
      constexpr std::int64_t listed[] = {Values...};
      constexpr auto measured = static_cast<std::int64_t>(Measure::of(shape{Sigma, W}));
      static_assert(
          proof<Measure, sigma<Sigma>, w<W>, expected<listed[W - FirstW]>, actual<measured>>::value);
    });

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
