// What the proofs rely on in core/, and what it refuses.
#include <uhs/core/alphabet.hpp>
#include <uhs/core/de_bruijn.hpp>
#include <uhs/core/fixed_text.hpp>
#include <uhs/core/integers.hpp>
#include <uhs/core/lengths.hpp>
#include <uhs/core/random.hpp>
#include <uhs/core/word_set.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

// Shapes, up to each limit and no further.
static_assert(word_count({2, 1}) == 2 && word_count({36, 2}) == 1296 && word_count({2, 40}) == max_words);
static_assert(node_count({3, 4}) == 27 && (validate(shape{36, 65536}), true));
static_assert(has_at_most({2, 4}, 16) && !has_at_most({2, 4}, 15) && !has_at_most({2, 5}, 16));
static_assert(!has_at_most({2, 65536}, std::uint64_t{1} << 58) && shape{} == shape{2, 1});
static_assert(refuses([] { return validate(shape{1, 3}); }));
static_assert(refuses([] { return validate(shape{37, 3}); }));
static_assert(refuses([] { return validate(shape{2, 0}); }));
static_assert(refuses([] { return validate(shape{2, 65537}); }));
static_assert(refuses([] { return word_count({2, 41}); }));
static_assert(refuses([] { return word_count({1, 4}); }));
static_assert(letters_on(path_length{5}, {2, 4}) == 8 && path_length{5} < 6 && path_length{} == 0);

// Codes read the first letter as the most significant digit.
static_assert(encode(letters{2, 0, 1}, 3) == 19 && decode(19, {3, 3}) == letters{2, 0, 1});
static_assert(successor(19, 1, {3, 3}) == 4 && rotate(19, {3, 3}) == 5);
static_assert((detail::validate_word(letters{2, 0}, {3, 2}), true));
static_assert(refuses([] { return detail::validate_word(letters{3, 0}, {3, 2}); }));
static_assert(refuses([] { return detail::validate_word(letters{0, 0}, {3, 3}); }));

// Alphabets ignore case, and take U for T only where they are DNA or RNA.
static_assert(alphabet::dna().read("ACGTacgtUu") == letters{0, 1, 2, 3, 0, 1, 2, 3, 3, 3});
static_assert(alphabet("ACGU").find('t') == 3 && alphabet("ACGTN").find('U') == 3 &&
              alphabet("ACGTU").find('U') == 4);
static_assert(alphabet("ACGTU").find('T') == 3 && alphabet("ACGTNX").find('U') == alphabet::no_letter);
static_assert(alphabet("CGT").find('U') == alphabet::no_letter &&
              alphabet("AGT").find('U') == alphabet::no_letter);
static_assert(alphabet("ACT").find('U') == alphabet::no_letter && alphabet("!~").read("~!") == letters{1, 0});
static_assert(alphabet("@[").find('`') == alphabet::no_letter &&
              alphabet("@[").find('{') == alphabet::no_letter);
static_assert(alphabet::digits(36).find('z') == 35 && alphabet::digits(3).symbols() == "012");
static_assert(alphabet("dNa").symbols() == "ACGT" && alphabet("RNA").symbols() == "ACGU" &&
              alphabet("binary").symbols() == "01");
static_assert(alphabet("Protein").sigma() == 20 && alphabet("amino").symbols() == "ACDEFGHIKLMNPQRSTVWY");
static_assert(alphabet::of_letters("DNA").symbols() == "DNA" && alphabet("DN").symbols() == "DN" &&
              alphabet("DNAS").sigma() == 4);
static_assert(refuses([] { return alphabet("A"); }));
static_assert(refuses([] { return alphabet("Aa"); }));
static_assert(refuses([] { return alphabet("A "); }));
static_assert(refuses([] { return alphabet("A,"); }));
static_assert(refuses([] { return alphabet("A\x7f"); }));
static_assert(refuses([] { return alphabet::digits(37); }));
static_assert(refuses([] { return alphabet::dna().read("ACN"); }));

// Sets.
constexpr word_set sample_set() { return word_set({3, 4}, {0, 5, 64, 80}); }
constexpr std::uint64_t sum_without(word_code dropped) {
  word_set set = sample_set();
  set.erase(dropped);
  std::uint64_t sum = 0;
  set.for_each([&](word_code x) { sum += x; });
  return sum;
}
static_assert(sample_set().size() == 4 && sample_set().contains(64) && !sample_set().contains(63));
static_assert(sum_without(64) == 85 && sum_without(5) == 144 && sum_without(6) == 149);
static_assert(word_set({2, 6}).limbs().size() == 1 && word_set({3, 4}).limbs().size() == 2);
static_assert(sample_set().hits(letters{0, 0, 1, 2}) && sample_set().hits(letters{1, 2, 2, 2, 2}));
static_assert(!sample_set().hits(letters{0, 0, 0}) && !sample_set().hits(letters{0, 1, 2, 1, 1}));
static_assert(sample_set() == sample_set() && sample_set() != word_set({3, 4}, {5, 64, 80}));
static_assert(sample_set() != word_set({3, 4}, {0, 5, 64}) &&
              detail::buffer<int>(2) != detail::buffer<int>(3));
static_assert(detail::buffer<int>().size() == 0);
static_assert(refuses([] { return word_set({3, 4}, {81}); }));

// Both ends of a rotation class are found where they first start.
constexpr bool finds_first_extreme_rotations(shape s) {
  for (word_code x = 0; x < word_count(s); ++x) {
    std::size_t least = 0;
    std::size_t greatest = 0;
    const letters word = decode(x, s);
    for (word_code i = 1, turned = rotate(x, s), low = x, high = x; i < s.w;
         ++i, turned = rotate(turned, s)) {
      if (turned < low) least = (low = turned, i);
      if (turned > high) greatest = (high = turned, i);
    }
    if (detail::start_of(rotation::least, word) != least ||
        detail::start_of(rotation::greatest, word) != greatest)
      return false;
  }
  return true;
}
static_assert(finds_first_extreme_rotations({2, 6}) && finds_first_extreme_rotations({3, 4}));
static_assert(detail::rotated(letters{0, 1, 2}, 1) == letters{1, 2, 0});
static_assert(necklace_count({2, 12}) == 352 && necklace_count({3, 1}) == 3 &&
              necklace_count({4, 9}) == 29144);
static_assert(de_bruijn_sequence({2, 3}) == letters{0, 0, 0, 1, 0, 1, 1, 1, 0, 0});
static_assert(refuses([] { return for_each_necklace({1, 3}, [](const necklace&) {}); }));

// Integers. The first output of SplitMix64 from the state 0 is well known.
static_assert(detail::totient(1) == 1 && detail::totient(36) == 12 && detail::totient(35) == 24);
static_assert(detail::power(std::uint64_t{3}, 0) == 1 && detail::power(std::uint64_t{3}, 5) == 243);
static_assert(detail::checked_add(2, 3) == 5 && detail::checked_multiply(2, 3) == 6);
static_assert(refuses([] { return detail::checked_add(~0U, 1U); }));
static_assert(refuses([] { return detail::checked_multiply(~0U, 2U); }));
static_assert(detail::random_stream(0).next() == 0xe220a8397b1dcdaf &&
              detail::random_stream(0).below(256U) == 0xe2);
static_assert(detail::random_stream(0).unit() * 0x1p53 == 0xe220a8397b1dcdaf >> 11);

constexpr std::size_t size_after_assignment() {
  detail::buffer<int> held(2);
  held = detail::buffer<int>(3);
  return held.size();
}
static_assert(size_after_assignment() == 3);

// The text of an error is what was given, or its first letters.
static_assert(std::string_view(fixed_text("word").text) == "word" &&
              std::string_view(fixed_text<3>(std::string_view("word")).text) == "wo");

}  // namespace uhs::proofs
