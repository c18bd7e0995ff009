#include <boost/multiprecision/cpp_bin_float.hpp>

#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/fraction.hpp>
#include <uhs/exact/unit_circle.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(exact_tests)

using reference_real = boost::multiprecision::cpp_bin_float_100;

template <class Int>
bool encloses(const enclosure<Int>& bounds, unsigned bits, const reference_real& value) {
  return abs(ldexp(value, static_cast<int>(bits)) - reference_real(big_integer(bounds.centre))) <=
             reference_real(big_integer(bounds.radius)) &&
         bounds.radius < 1 << 16;
}

BOOST_AUTO_TEST_CASE(enclosures_hold_the_true_value) {
  const reference_real pi = acos(reference_real(-1));
  random_stream random(1);
  for (int i = 0; i < 200; ++i) {
    const unsigned n = 1 + random.below(3000U);
    const unsigned k = random.below(2 * n);
    const reference_real sine = sin(2 * pi * k / n);
    BOOST_TEST(encloses(enclose_sin(k, n, enclose_pi<int128>(60), 60), 60, sine));
    BOOST_TEST(encloses(enclose_sin(k, n, enclose_pi<big_integer>(243), 243), 243, sine));
    BOOST_TEST(encloses(enclose_ln<big_integer>(n, 243), 243, log(reference_real(n))));
  }
}

BOOST_AUTO_TEST_CASE(sums_of_regular_polygons_are_zero_and_nothing_beside_them_is) {
  random_stream random(2);
  for (unsigned order = 2; order <= 110; ++order) {
    cyclotomic z(order);
    for (unsigned sides = 2; sides <= order; ++sides) {
      const unsigned first = random.below(order);
      for (unsigned i = 0; order % sides == 0 && i < sides; ++i) z.add(1, first + i * (order / sides));
    }
    const unit_circle circle(order);
    BOOST_TEST((z.is_zero() && circle.sign_of_real(z) == 0 && circle.sign_of_imaginary(z) == 0));
    BOOST_TEST(!z.add(1, random.below(order)).is_zero());
  }
}

BOOST_AUTO_TEST_CASE(a_sign_far_below_the_table_precision_is_found) {
  // F(n) (r + r^4) - F(n-1) is about 0.618^n at order 5, and its sign alternates.
  const unit_circle circle(5);
  std::int64_t before = 1;
  std::int64_t fibonacci = 1;
  for (int n = 2; n < 80; ++n, fibonacci += std::exchange(before, fibonacci)) {
    BOOST_TEST(circle.sign_of_real(cyclotomic(5).add(fibonacci, 1).add(fibonacci, 4).add(-before)) ==
               (n % 2 == 0 ? -1 : 1));
  }
}

BOOST_AUTO_TEST_CASE(a_sign_on_the_circle_is_found_past_1024_bits) {
  // r^k - r^-k is 2i sin(2 pi k / order), so a product of n of them is i^n times a positive number.
  // From n = 96 on, that number is below 2^-1120, and the coefficients are still below 2^51.
  const unsigned order = 1U << 17;
  const unit_circle circle(order);
  cyclotomic z = cyclotomic(order).add(1);
  for (unsigned n = 1; n < 100; ++n) {
    const unsigned k = 1 + (n - 1) % 6;
    z = cyclotomic(order).add(z, 1, k).add(z, -1, order - k);
    if (n < 96) continue;
    const int sign = n % 4 < 2 ? 1 : -1;
    BOOST_TEST(circle.sign_of_real(z) == (n % 2 == 0 ? sign : 0));
    BOOST_TEST(circle.sign_of_imaginary(z) == (n % 2 == 0 ? 0 : sign));
  }
}

BOOST_AUTO_TEST_CASE(the_sign_of_a_log_difference_is_found_past_1024_bits) {
  // ln 2 is the sum of 1 / (k 2^k), which is not the library's series. Here it has 64 bits to spare.
  const unsigned bits = 3000;
  big_integer sum = 0;
  for (unsigned k = 1; k <= bits + 64; ++k) sum += (big_integer(1) << (bits + 64 - k)) / k;
  const big_integer scale = big_integer(1) << bits;
  const big_integer below = sum >> 64;
  BOOST_TEST(sign_of_log_difference(scale, 2, below) == 1);
  BOOST_TEST(sign_of_log_difference(scale, 2, below + 1) == -1);
  BOOST_TEST(sign_of_log_difference(-scale, 2, -below) == -1);
}

BOOST_AUTO_TEST_CASE(fractions_stay_in_lowest_terms) {
  BOOST_TEST(to_string(fraction(6, -16)) == "-3/8");
  BOOST_TEST(to_string(fraction(1, 6) + fraction(5, 6)) == "1/1");
  BOOST_TEST((fraction(1, 3) < fraction(1, 2)));
  BOOST_CHECK_THROW(fraction(1, 0), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
