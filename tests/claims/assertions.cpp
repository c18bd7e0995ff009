// The ways to assert a claim or a figure. must_fail/ has the false ones.
#include <uhs/claims/notation/section.hpp>
#include <uhs/claims/prove_claim.hpp>

namespace uhs::test {
namespace {

struct rotation_classes {
  static constexpr std::uint64_t of(shape s) { return necklace_count(s); }
};

using by_formula = claim<"by-formula", claims::necklace_formula>;

static_assert(proofs::holds_on<by_formula>([] { return "2:3..5"; }));
static_assert(proofs::takes_values<rotation_classes, 2, 3, 4, 6, 8>);
static_assert(proofs::measures<rotation_classes, proofs::sigma<3>, proofs::from_w<1>, proofs::values<3, 6>>);

}  // namespace
}  // namespace uhs::test
