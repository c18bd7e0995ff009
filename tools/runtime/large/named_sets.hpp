#pragma once

#include <algorithm>
#include <optional>

#include <uhs/schemes/syncmers.hpp>
#include <uhs/schemes/table_scheme.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include "block_signs.hpp"
#include "large_table.hpp"

/// The named sets again, for large w. Each refuses at once a table that does not fit in memory.
namespace uhs {

inline word_set large_mykkeltveit(shape s, rotation origin = rotation::least) {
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

inline word_set large_champarnaud(shape s) {
  word_set set = detail::large_word_set(s);
  detail::for_each_champarnaud_word(s, [&](word_code x) { set.insert(x); });
  return set;
}

inline word_set large_forbidden(shape s, std::optional<unsigned> zeros = std::nullopt) {
  const unsigned d = forbidden_zeros(s, zeros);
  word_set set = detail::large_word_set(s);
  detail::for_each_forbidden_word(s, d, [&](word_code x) { set.insert(x); });
  return set;
}

/// For a syncmer_rule or a canonical_syncmer_rule.
template <class Rule = syncmer_rule<>>
word_set large_syncmers(const Rule& rule) {
  const shape s = rule.smers().shape().window();
  word_set set = detail::large_word_set(s);
  detail::share_out(set.universe(), 1 << 14, [&](word_code first, word_code last) {
    letters word = decode(first, s);
    for (word_code x = first; x < last; ++x, detail::increment(word, s.sigma)) {
      if (rule.contains(word)) set.insert(x);
    }
  });
  return set;
}

}  // namespace uhs
