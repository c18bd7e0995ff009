#include "../support/readers.hpp"
#include "targets.hpp"

/// A set that is read must read back the same once written out.
void uhs::fuzz::set_reader(std::uint8_t settings, std::string_view bytes) {
  set_hints hints;
  if (const unsigned pick = settings & 7U; pick != 0)
    hints.symbols = pick == 1   ? alphabet::dna()
                    : pick == 2 ? alphabet("x[")
                                : alphabet::digits(pick * pick / 4);
  if (const unsigned pick = settings >> 3 & 7U; pick != 0) hints.w = pick;
  if (const unsigned pick = settings >> 6U; pick > 1)
    hints.notation = pick == 2 ? set_notation::words : set_notation::integers;
  const auto small_only = [](shape s) {
    return has_at_most(s, 1 << 20) ? 0 : throw limit_error("too large to fuzz");
  };
  std::optional<loaded_set> set;
  if (!is_read([&] { set = test::parse_set(bytes, hints, small_only); })) return;
  const unsigned w = set->words.shape().w;
  std::string text;
  set->words.for_each([&](word_code x) { text += set->symbols.spell(x, w) + "\n"; });
  require(test::parse_set(text, {set->symbols, w, set_notation::words}).words == set->words);
}
