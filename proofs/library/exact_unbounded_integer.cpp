// The laws of the integer on which signs are refined.
#include <uhs/exact/unbounded_integer.hpp>

namespace uhs::proofs {

using unbounded = detail::unbounded_integer;

constexpr int128 limb_base = int128{1} << 64;
constexpr int128 least_int128 = int128{-1} << 127;

template <class Law>
constexpr bool for_all_pairs(Law law) {
  const int128 values[] = {
      0, 1, -1, 7, -7, limb_base - 1, limb_base, -limb_base, -limb_base - 1, 3 * limb_base + 5};
  for (const int128 a : values) {
    for (const int128 b : values) {
      if (!law(a, b)) return false;
    }
  }
  return true;
}

// Within 128 bits it is the built-in integer, on both sides of 0 and of the end of a limb.
static_assert(for_all_pairs([](int128 a, int128 b) {
  return (unbounded(a) <=> b) == (a <=> b) && (unbounded(a) == b) == (a == b);
}));
static_assert(for_all_pairs([](int128 a, int128 b) {
  return unbounded(a) + b == a + b && unbounded(a) - b == a - b &&
         unbounded(a) * (b % 1000) == a * (b % 1000);
}));
static_assert(unbounded() == 0 && -unbounded() == 0 && -unbounded(5) == -5 && -unbounded(-5) == 5);
static_assert((unbounded(5) += 3) == 8 && (unbounded(5) -= 8) == -3);

// Division rounds towards zero, and a shift rounds down.
static_assert(unbounded(7) / 2 == 3 && unbounded(-7) / 2 == -3 && unbounded(-1) / 2 == 0 &&
              unbounded() / 2 == 0);
static_assert(unbounded(least_int128) / ~0ULL == least_int128 / ~0ULL &&
              unbounded(5 * limb_base + 1) / 3 == (5 * limb_base + 1) / 3);
static_assert(unbounded(7) >> 1 == 3 && unbounded(-7) >> 1 == -4 && unbounded(-8) >> 1 == -4);
static_assert(unbounded(7) >> 200 == 0 && unbounded(-7) >> 200 == -1 && unbounded(-7) >> 0 == -7);
static_assert(unbounded(3 * limb_base + 5) >> 1 == 3 * limb_base / 2 + 2 && unbounded(limb_base) >> 64 == 1);
static_assert(unbounded(-3) << 0 == -3 && unbounded(-3) << 63 == -3 * limb_base / 2 &&
              unbounded(3) << 64 == 3 * limb_base && unbounded(-1) << 127 == least_int128);

// Carries and borrows run through any number of limbs.
constexpr unbounded ones(unsigned count) { return (unbounded(1) << count) - 1; }
static_assert(ones(256) + 1 == unbounded(1) << 256 && ones(256) >> 192 == limb_base - 1);
static_assert(ones(1280) * ones(1280) == ones(2560) - (ones(1280) << 1));
static_assert(ones(256) / ~0ULL == (unbounded(limb_base + 1) << 128) + limb_base + 1);
static_assert((unbounded(1) << 192) / 7 * 7 == ones(192) && ones(192) * unbounded() == 0);
static_assert(ones(256) > ones(255) && ones(256) - 1 < ones(256) && -ones(256) < -ones(255));

// Any integer converts.
static_assert(unbounded::of(0) == 0 && unbounded::of(-5) == -5 && unbounded::of(~0ULL) == limb_base - 1);
static_assert(unbounded::of(least_int128) == least_int128 && unbounded::of(~uint128{0}) == ones(128));

}  // namespace uhs::proofs
