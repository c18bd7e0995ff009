#include <algorithm>
#include <array>
#include <cstdint>

#include <boost/test/unit_test.hpp>

#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/unbounded_integer.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(exact_tests)

using detail::unbounded_integer;

/// Mostly a value that starts or passes on a carry.
std::uint64_t awkward_limb(random_stream& random) {
  const std::array<std::uint64_t, 7> limbs{0, 1, 1ULL << 63, ~1ULL, ~0ULL, ~0ULL, random.next()};
  return random.below(4U) == 0 ? random.next() : limbs[random.below(limbs.size())];
}

big_integer awkward_integer(random_stream& random) {
  big_integer value = 0;
  for (unsigned limbs = random.below(6U); limbs > 0; --limbs) value = (value << 64) + awkward_limb(random);
  return random.below(2U) == 0 ? value : -value;
}

BOOST_AUTO_TEST_CASE(unbounded_integers_agree_with_boosts) {
  const auto of = unbounded_integer::of<big_integer>;
  random_stream random(3);
  for (int i = 0; i < 3000; ++i) {
    const big_integer a = awkward_integer(random);
    const big_integer b = i % 4 != 0 ? awkward_integer(random) : (i % 8 == 0 ? a : -a) + i % 3 - 1;
    const std::uint64_t divisor = std::max<std::uint64_t>(awkward_limb(random), 1);
    const unsigned bits = i % 2 == 0 ? random.below(400U) : 64 * random.below(7U);
    const big_integer scale = big_integer(1) << bits;
    const unbounded_integer x = of(a);
    const unbounded_integer y = of(b);
    BOOST_TEST_CONTEXT("a = " << a << ", b = " << b << ", divisor = " << divisor << ", bits = " << bits) {
      BOOST_TEST(((x <=> y) == (a.compare(b) <=> 0) && (x == y) == (a == b)));
      BOOST_TEST(((x <=> 0) == (a.sign() <=> 0) && -x == of(-a)));
      BOOST_TEST((x + y == of(a + b) && (unbounded_integer(x) += y) == of(a + b)));
      BOOST_TEST((x - y == of(a - b) && (unbounded_integer(x) -= y) == of(a - b)));
      BOOST_TEST((x * y == of(a * b)));
      BOOST_TEST((x / divisor == of(a / divisor)));
      BOOST_TEST((x << bits == of(a * scale)));
      BOOST_TEST((x >> bits == of(a / scale - (a % scale < 0 ? 1 : 0))));
    }
  }
}

BOOST_AUTO_TEST_CASE(unbounded_integers_hold_every_int128) {
  random_stream random(4);
  for (int i = 0; i < 500; ++i) {
    const auto high = static_cast<std::int64_t>(awkward_limb(random));
    const std::uint64_t low = awkward_limb(random);
    const unbounded_integer value = (int128{high} << 64) + low;
    BOOST_TEST((value == unbounded_integer::of(high * (big_integer(1) << 64) + low)), high << ", " << low);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
