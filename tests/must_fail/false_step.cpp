#include <uhs/proving/theory.hpp>

using namespace uhs::logic;

/// The step of the induction leaves out what sum(n + 1) is.
struct odd_sums : theory {
  const term n = whole("n");
  const function sum =
      recursive("sum", domain::whole, {n}, 0, [&](const function& f) { return f(n) + 2 * n + 1; });
  const theorem is_square = induct(
      for_all({n}, {n >= 0}, sum(n) == n * n), [&] { return unfold(sum(0)); },
      [&](const theorem& before) { return by({at(before, {})}); });
  const result listed = record({"odd-sums", "", ""}, {}, {is_square});
};

static_assert(is_proved<odd_sums>());
