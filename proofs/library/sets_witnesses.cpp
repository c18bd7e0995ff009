// The strings of mykkeltveit_witness avoid the set, and are the same on every compiler.
#include <string_view>

#include <uhs/sets/mykkeltveit.hpp>
#include <uhs/sets/mykkeltveit_witness.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

constexpr bool spells(const letters& text, std::string_view digits) {
  bool alike = text.size() == digits.size();
  for (std::size_t i = 0; alike && i < digits.size(); ++i) alike = text[i] == digits[i] - '0';
  return alike;
}

constexpr bool is_witness(const letters& text, shape s, std::string_view digits) {
  const mykkeltveit_rule set(s);
  for (std::size_t start = 0; start + s.w <= text.size(); ++start) {
    if (set.contains({text.data() + start, s.w})) return false;
  }
  return spells(text, digits);
}

// Below w = 20 a beam search finds it.
constexpr bool is_found(shape s, std::string_view digits) {
  return is_witness(mykkeltveit_witness(s), s, digits);
}
static_assert(is_found({3, 1}, "") && is_found({3, 2}, "012") && is_found({4, 3}, "32100123") &&
              is_found({2, 5}, "11101000010111") && is_found({3, 5}, "222121110100001011121222"));

// A wider beam finds more.
constexpr bool is_found_within(std::size_t width, shape s, std::string_view digits) {
  std::size_t words = 0;
  const letters text =
      detail::mykkeltveit_beam(s, width).longest([&](std::size_t so_far) { words = so_far; });
  return is_witness(text, s, digits) && words + s.w - 1 == text.size();
}
static_assert(is_found_within(1, {2, 7}, "111110110010001001101110") &&
              is_found_within(2, {2, 7}, "1111101100100000010011011111") &&
              is_found_within(3, {2, 9}, "1111111011101011001010001000000001000101001101011101111111"));

// From there on it is a ramp, which may be written in pieces. theorem_3/ checks that it avoids the set.
constexpr letters in_two_pieces(shape s) {
  detail::mykkeltveit_ramp ramp(s);
  letters text(ramp.length(), 0);
  ramp.fill({text.data(), 9});
  ramp.fill({text.data() + 9, text.size() - 9});
  return text;
}
static_assert(spells(mykkeltveit_witness({2, 20}), "1011010110101010101010010100101"));
static_assert(
    spells(in_two_pieces({3, 20}),
           "21221212212121212121211212112121112112111211112111111211021111111111111101201111011101110110110"
           "11010110101010101010010100100"));

// A string past the limit is refused, and so is a size that is none.
static_assert(detail::ramp_within_limit({4, 1000}).length() > 0 &&
              refuses([] { return detail::ramp_within_limit({36, 4000}); }));
static_assert(refuses([] { return mykkeltveit_witness({1, 2}); }));

}  // namespace uhs::proofs
