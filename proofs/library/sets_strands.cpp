// The exact point of a node, which only long words need, has the signs that the fixed-point sums give.
#include <uhs/sets/strand_plane.hpp>

namespace uhs::proofs {

constexpr bool exact_signs_agree(shape s) {
  const unit_circle circle(s.w);
  const detail::strand_signs x(s, detail::strand_axis::x);
  const detail::strand_signs y(s, detail::strand_axis::y);
  for (word_code code = 0; code < node_count(s); ++code) {
    const letters node = decode(code, {s.sigma, s.w - 1});
    const cyclotomic point = detail::embed_strand(node, s.sigma);
    if (circle.sign_of_real(point) != x.sign_at(node) || circle.sign_of_imaginary(point) != y.sign_at(node))
      return false;
  }
  return true;
}
static_assert(exact_signs_agree({4, 4}) && exact_signs_agree({2, 6}));

}  // namespace uhs::proofs
