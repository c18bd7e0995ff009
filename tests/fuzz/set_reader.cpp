#include <cstdlib>

#include <uhs/runtime/set_reader.hpp>

/// The first byte picks the hints. Any input must be refused with one line, or give a set that reads back the
/// same once written out.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace uhs;
  if (size == 0) return 0;
  set_hints hints;
  if (const unsigned pick = data[0] & 7U; pick != 0)
    hints.symbols = pick == 1   ? alphabet::dna()
                    : pick == 2 ? alphabet("x[")
                                : alphabet::digits(pick * pick / 4);
  if (const unsigned pick = data[0] >> 3 & 7U; pick != 0) hints.w = pick;
  if (const unsigned pick = data[0] >> 6U; pick > 1)
    hints.notation = pick == 2 ? set_notation::words : set_notation::integers;
  const auto small_only = [](shape s) {
    return has_at_most(s, 1 << 20) ? 0 : throw limit_error("too large to fuzz");
  };
  std::optional<loaded_set> set;
  try {
    set = parse_set({reinterpret_cast<const char*>(data) + 1, size - 1}, hints, small_only);
  } catch (const input_error& error) {
    if (!std::string_view(error.what()).starts_with("text:") || std::strchr(error.what(), '\n') != nullptr)
      std::abort();
    return 0;
  } catch (const limit_error&) {
    return 0;
  }
  const unsigned w = set->words.shape().w;
  std::string text;
  set->words.for_each([&](word_code x) { text += set->symbols.spell(x, w) + "\n"; });
  if (parse_set(text, {set->symbols, w, set_notation::words}).words != set->words) std::abort();
  return 0;
}
