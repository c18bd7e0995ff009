// What the proofs rely on in exact/, and what it refuses.
#include <algorithm>
#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/fraction.hpp>
#include <uhs/exact/interval.hpp>
#include <uhs/exact/matrix.hpp>
#include <uhs/exact/unit_circle.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

// Fractions are kept in lowest terms, with the sign above.
static_assert(fraction(6, -4).numerator() == -3 && fraction(6, -4).denominator() == 2 &&
              fraction(-6, -4) == fraction(3, 2));
static_assert(fraction() == fraction(0, 7) && fraction(5).denominator() == 1 &&
              fraction(-1, 2).denominator() == 2);
static_assert(fraction(1, 2) + fraction(2, 3) == fraction(7, 6) &&
              fraction(1, 2) - fraction(2, 3) == fraction(-1, 6));
static_assert(fraction(3, 2) * fraction(5, 7) == fraction(15, 14) &&
              fraction(3, 2) / fraction(5, 7) == fraction(21, 10));
static_assert(fraction(2, 3) < fraction(3, 4) && fraction(3, 4) > fraction(2, 3) &&
              !(fraction(2, 3) > fraction(2, 3)));
static_assert(refuses([] { return fraction(1, 0); }));

// Determinants, with and without exchanges of rows.
constexpr square_matrix<int> matrix_of(std::initializer_list<int> cells) {
  square_matrix<int> matrix(3);
  for (std::size_t i = 0; i < 9; ++i) matrix(i / 3, i % 3) = cells.begin()[i];
  return matrix;
}
static_assert(matrix_of({2, 3, 5, 7, 11, 13, 17, 19, 23}).determinant() == -78);
static_assert(matrix_of({0, 3, 5, 0, 11, 13, 17, 19, 23}).determinant() == -272);
static_assert(matrix_of({1, 2, 3, 2, 4, 5, 3, 7, 1}).determinant() == 1);
static_assert(matrix_of({1, 2, 3, 2, 4, 5, 3, 6, 1}).determinant() == 0);
static_assert(matrix_of({2, 3, 5, 7, 11, 13, 17, 19, 23}).shifted(2) * std::vector{1, 2, 3} ==
              std::vector{21, 64, 118});

// Cyclotomic integers are equal as complex numbers.
static_assert(cyclotomic(6).add(1, 1).add(1, 5) == cyclotomic(6).add(1) &&
              cyclotomic(6).add(1, 7) != cyclotomic(6).add(1));
static_assert(cyclotomic(12).add(1, 4).add(1, 8).add(1).is_zero() &&
              !cyclotomic(12).add(1, 4).add(1).is_zero());
static_assert(cyclotomic(4).add(1, 1).conjugate() + cyclotomic(4).add(1, 1) == cyclotomic(4) &&
              !cyclotomic(1).add(1).is_zero());

// Enclosures hold the true value, given here to 60 bits and rounded down, and are narrow.
constexpr bool encloses(const enclosure<int128>& found, int128 value) {
  return found.centre - found.radius <= value && value + 1 <= found.centre + found.radius &&
         found.radius < 2000;
}
constexpr enclosure<int128> pi_60 = enclose_pi<int128>(60);
static_assert(encloses(pi_60, 0x3243f6a8885a308d));
static_assert(encloses(enclose_ln<int128>(2, 60), 0xb17217f7d1cf79a) &&
              encloses(enclose_ln<int128>(10, 60), 0x24d763776aaa2b05));
static_assert(encloses(enclose_sin(1, 8, pi_60, 60), 0xb504f333f9de648) &&
              encloses(enclose_sin(13, 8, pi_60, 60), -0xb504f333f9de649));
static_assert(encloses(enclose_sin(5, 12, pi_60, 60), int128{1} << 59) &&
              encloses(enclose_sin(1, 4, pi_60, 60), int128{1} << 60));
// The radii are those of the error analysis: 3 units for each term and for the tail, on top of what goes in.
static_assert(detail::arc_series<int128>(1, 4, false, 10).radius == 3 * (3 + 1) &&
              detail::arc_series<int128>(1, 4, false, 10).centre == 261);
static_assert(enclose_sin<int128>(0, 1, {3217, 5}, 10).radius == 5 + 4 &&
              enclose_sin<int128>(1, 12, {3217, 5}, 10).radius == 5 + 4 + 3 * 2);
static_assert(enclose_sin(0, 1, pi_60, 60).centre == 0);
static_assert(enclosure<int>{3, 2}.sign() == 1 && enclosure<int>{2, 2}.sign() == 0 &&
              enclosure<int>{}.sign() == 0);
static_assert(enclosure<int>{-3, 2}.sign() == -1 && enclosure<int>{-2, 2}.sign() == 0);
static_assert(enclosure<int>{1, 1}.add({2, 3}, -4).radius == 13 &&
              enclosure<int>{}.add({2, 3}, 1).radius == 3);
static_assert(sign_of_log_difference(10, 2, 7) == -1 && sign_of_log_difference(13, 2, 9) == 1);
static_assert(sign_of_log_difference(0, 2, 1) == -1 && sign_of_log_difference(5, 1, -1) == 1 &&
              sign_of_log_difference(5, 1, 0) == 0);
// 2^128 ln 2 lies between this and the next integer, so the first precision cannot tell.
constexpr wide_integer ln_2_128 = (uint128{0xb17217f7d1cf79ab} << 64) + 0xc9e3b39803f2f6af;
constexpr wide_integer two_128 = wide_integer(~uint128{0}) + 1;
static_assert(sign_of_log_difference(two_128, 2, ln_2_128) == 1 &&
              sign_of_log_difference(-two_128, 2, -ln_2_128 - 1) == 1);
static_assert(refuses([] { return enclose_ln<int128>(0, 60); }));

// Signs are exact, also where the fixed-point sum cannot tell: a - b sqrt 2 is 1 / (a + b sqrt 2) in size.
constexpr int sign_of_root_two(std::int64_t a, std::int64_t b) {
  const int real = unit_circle(8).sign_of_real(cyclotomic(8).add(a).add(-2 * b, 1));
  return real == unit_circle(8).sign_of_imaginary(cyclotomic(8).add(a, 2).add(-b, 3).add(b, 5)) ? real : 0;
}
static_assert(sign_of_root_two(886731088897, 627013566048) == 1 &&
              sign_of_root_two(367296043199, 259717522849) == -1);
static_assert(unit_circle(6).sign_of_real(cyclotomic(6).add(2, 1).add(-1)) == 0 &&
              unit_circle(6).sign_of_imaginary(cyclotomic(6).add(1, 3)) == 0);
static_assert(unit_circle(12).scaled_sin(13) == std::int64_t{1} << 47 &&
              unit_circle(12).scaled_cos(8) == -(std::int64_t{1} << 47));
static_assert(unit_circle(8).scaled_sin(1) == 0xb504f333f9de &&
              unit_circle(6).scaled_sin(1) == 0xddb3d742c265 &&
              unit_circle(2).scaled_cos(1) == -(std::int64_t{1} << 48));

// Intervals round outwards, by one unit at most.
constexpr std::int64_t units = std::int64_t{1} << interval::bits;
constexpr bool spans(const interval& found, std::int64_t low, std::int64_t high) {
  return is_below({low - 1, units}, found) && !is_below({low, units}, found) &&
         is_below(found, {high + 1, units}) && !is_below(found, {high, units});
}
constexpr bool is_near(const interval& found, std::int64_t billionths) {
  return is_below({billionths, 1000000000}, found) && is_below(found, {billionths + 1, 1000000000});
}
static_assert(spans(interval(), 0, 0) && spans({1, 3}, units / 3, units / 3 + 1) &&
              spans({-1, 3}, -units / 3 - 1, -units / 3));
static_assert(spans(interval(1, units) * interval(1, 2), 0, 1) &&
              spans(interval(1) / 3, units / 3, units / 3 + 1));
static_assert(spans(hull(interval(-2), 3) * hull(interval(-5), 7), -15 * units, 21 * units) &&
              spans(hull(interval(-2), -1) * hull(interval(-5), 7), -14 * units, 10 * units));
static_assert(spans(hull(interval(1), 2) - hull(interval(3), 5), -4 * units, -units) &&
              spans(1 / hull(interval(2), 4), units / 4, units / 2));
static_assert(is_near(interval::pi(), 3141592653) && !is_below(interval::pi(), {0x3243f6a8885a309, units}) &&
              !is_below({0x3243f6a8885a308, units}, interval::pi()));
static_assert(is_near(cosine({9, 10}), 621609968) && is_near(sinc({9, 10}), 870363232) &&
              is_near(arc_tangent({1, 2}), 463647609));
static_assert(spans(detail::alternating_series({1, 2}, 1, [](std::int64_t) { return interval(1); }),
                    3 * units / 4, units));
static_assert(refuses([] { return interval(1) / hull(interval(0), 1); }));
static_assert(refuses([] { return interval(32) + 32; }));
static_assert(refuses([] { return interval(-32) - 32; }));
static_assert(refuses([] { return cosine(1); }));

// Angles are folded before the series, and only the primes of an order enter the test for zero.
static_assert(enclose_sin(5, 12, pi_60, 60).radius == enclose_sin(1, 12, pi_60, 60).radius);
static_assert(!cyclotomic(101).add(std::int64_t{1} << 58).is_zero());

}  // namespace uhs::proofs
