// A result is refused unless it lists just the hypotheses that the kernel says it rests on.
#include <uhs/proving/theory.hpp>

namespace uhs::proofs {
using namespace logic;

struct donor : theory {
  const term w = whole("w");
  const definition length = define("length", "", {w >= 3});
};

/// Whether recording the result is a failed step.
template <class Record>
constexpr bool is_not_recorded(Record record) {
  donor own;
  donor other;
  record(own, other);
  return own.trail->report().happened() && own.results().empty();
}

static_assert(!is_not_recorded([](donor& t, donor&) { t.record({}, {t.length}, {t.have(t.w > 0)}); }));
static_assert(is_not_recorded([](donor& t, donor&) { t.record({}, {}, {t.have(t.w > 0)}); }));
static_assert(is_not_recorded([](donor& t, donor&) { t.record({}, {t.length}, {t.pi_above}); }));
static_assert(is_not_recorded([](donor& t, donor& other) {
  t.record({}, {t.length}, {other.have(other.w > 0)});
}));
// Another theory's definition has the same numbers, and stands for nothing here.
static_assert(is_not_recorded([](donor& t, donor& other) {
  t.record({}, {other.length}, {t.have(t.w > 0)});
}));
// Nor does a result outlast a premise.
static_assert(is_not_recorded([](donor& t, donor&) {
  t.prove(t.for_all({}, {t.w < 0}, fact{}), [&] {
    t.record({}, {}, {t.have(t.w < 0)});
    return theorem();
  });
}));

}  // namespace uhs::proofs
