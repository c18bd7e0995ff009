// Proves that the first n odd numbers add up to n^2, and prints what the kernel checked.
#include <iostream>

#include <uhs/proving/listing.hpp>

namespace logic = uhs::logic;

struct odd_sums : logic::theory {
  const logic::term n = whole("n");
  const logic::function sum =
      recursive("sum", "sum(n) adds up the first n odd numbers.", logic::domain::whole, {n}, 0,
                [&](const logic::function& so_far) { return so_far(n) + 2 * n + 1; });

  const logic::theorem by_induction = induct(
      for_all({n}, {n >= 0}, sum(n) == n * n), [&] { return unfold(sum(0)); },
      [&](const logic::theorem& before) { return by({at(before, {}), unfold(sum(n + 1))}); });
  const logic::result is_square =
      record({"odd-sums", "", "The first n odd numbers add up to n^2."}, {}, {by_induction});
};

static_assert(logic::is_proved<odd_sums>());

int main() try {
  odd_sums proved;
  const logic::listed_result listed = logic::list_results(proved).at(0);
  for (const std::string& given : listed.hypotheses.at(0).statements) std::cout << "given " << given << '\n';
  std::cout << "then  " << listed.conclusions.at(0) << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
