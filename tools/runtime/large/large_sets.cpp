#include <uhs/runtime/large_sets.hpp>

#include <uhs/core/strands.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/symmetric.hpp>

#include "block_signs.hpp"
#include "large_table.hpp"

namespace uhs {

word_set large_mykkeltveit(shape s, rotation origin) {
  validate(s);
  const detail::block_layout layout(s.sigma);
  if (!layout.suits(s)) return mykkeltveit(s, origin);
  word_set set = detail::large_word_set(s);
  const detail::node_signs signs(s);
  const detail::block_signs words(signs, s, layout, 0);
  const detail::block_signs rotations(signs, s, layout, 1);
  detail::fill_by_blocks(set, layout, words.middles(), [&](std::uint64_t head, std::uint64_t middle) {
    const auto here = words.at(head, middle);
    if (here.positive == layout.full) return std::uint64_t{0};
    const auto next = rotations.at(head, middle);
    std::uint64_t members = ~here.positive & next.positive;
    detail::for_each_bit(here.zero & next.zero, [&](unsigned i) {
      if (detail::mykkeltveit_holds((head * words.middles() + middle) * layout.size + i, 0, 0, s, origin))
        detail::set_bit(members, i);
    });
    return members;
  });
  return set;
}

word_set large_champarnaud(shape s) {
  word_set set = detail::large_word_set(s);
  detail::for_each_champarnaud_word(s, [&](word_code x) { set.insert(x); });
  return set;
}

word_set large_forbidden(shape s, std::optional<unsigned> zeros) {
  const unsigned d = forbidden_zeros(s, zeros);
  word_set set = detail::large_word_set(s);
  detail::for_each_forbidden_word(s, d, [&](word_code x) { set.insert(x); });
  return set;
}

word_set large_symmetric(shape s) {
  const symmetric_rule rule(s);
  const detail::block_layout layout(s.sigma);
  if (!layout.suits(s)) return symmetric(s);
  word_set set = detail::large_word_set(s);
  const detail::strand_signs x(s, detail::strand_axis::x);
  const detail::strand_signs y(s, detail::strand_axis::y);
  const detail::block_signs x_before(x, s, layout, 0);
  const detail::block_signs x_after(x, s, layout, 1);
  const detail::block_signs y_before(y, s, layout, 0);
  const detail::block_signs y_after(y, s, layout, 1);
  detail::fill_by_blocks(set, layout, x_before.middles(), [&](std::uint64_t head, std::uint64_t middle) {
    const auto yp = y_before.at(head, middle);
    const auto yq = y_after.at(head, middle);
    if ((yp.positive | yq.positive | yp.zero) == 0) return std::uint64_t{0};
    const auto xp = x_before.at(head, middle);
    const auto xq = x_after.at(head, middle);
    const std::uint64_t left_before = yp.positive & ~xp.positive;
    const std::uint64_t left_after = yq.positive & ~xq.positive;
    const std::uint64_t tied = (yp.positive & xp.zero) | (yq.positive & xq.zero) | (yp.zero & yq.zero);
    std::uint64_t members = (left_before | (~yp.positive & yq.positive)) & ~left_after & ~tied;
    detail::for_each_bit(tied, [&](unsigned i) {
      if (rule.contains(decode((head * x_before.middles() + middle) * layout.size + i, s)))
        detail::set_bit(members, i);
    });
    return members;
  });
  return set;
}

word_set large_on_either_strand(const word_set& listed) {
  require_memory(table_bytes(listed.shape()), listed.shape());
  return on_either_strand(listed);
}

word_set large_by_canonical_lookup(const word_set& listed) {
  require_memory(table_bytes(listed.shape()), listed.shape());
  return by_canonical_lookup(listed);
}

}  // namespace uhs
