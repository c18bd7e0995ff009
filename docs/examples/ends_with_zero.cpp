// Of the words of w letters, sigma^(w - 1) end with the letter 0.
#include <uhs/proving/counting.hpp>

using namespace uhs::logic;

struct ends_with_zero : words {
  const term w = whole("w");
  const definition length = define("length", "Words have w letters.", {w >= 1});
  const function ending =
      sum("ending", "How many of the first n words end with 0.", {n}, when(rem(n, sigma) == 0));

  // Of the letters, just one is 0.
  const function zeros = sum("zeros", "", {n}, when(n == 0));
  const theorem one_zero = up_to(
      sigma - 1, [&](const term& last) { return zeros(last + 1) == 1; },
      [&](const term&) { return by_cases(); }, {unfold(zeros(1)), unfold(zeros(0))});

  // The last letter goes through the alphabet once for each shorter word.
  const theorem by_last_letter =
      repeated(ending(power(w)), power(w - 1), zeros(sigma),
               [&](const term& shorter, const term& last) {
                 return by_cases({divide_as(shorter * sigma + last, sigma, shorter)});
               },
               {unfold(power(w)), power_is_positive(w - 1)});

  const result counted = record({"ends-with-zero", "", "One word in sigma ends with 0."}, {alphabet, length},
                                {have(ending(power(w)) == power(w - 1), {by_last_letter, one_zero})});
};

static_assert(is_proved<ends_with_zero>());

int main() {}
