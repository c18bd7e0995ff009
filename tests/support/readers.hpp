#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>

#include <tools/runtime/io/from_source.hpp>

namespace uhs::test {

/// The set in a file that is called "text".
inline loaded_set parse_set(std::string_view bytes, const set_hints& hints = {},
                            const std::function<std::uint64_t(shape)>& peak_bytes = table_bytes) {
  return detail::set_in(detail::memory_source(bytes), "text", hints, peak_bytes);
}

/// What a reader made of a file that is called "text".
struct reading {
  /// Empty if the file was refused.
  std::string result;
  /// The notes and the error, a line each.
  std::string said;
};

/// read(options) gives the result as text.
template <class Read>
reading reading_by(Read&& read) {
  reading found;
  try {
    found.result =
        read(reading_options{.on_note = [&](const std::string& note) { found.said += note + '\n'; }});
  } catch (const input_error& error) {
    found.said += error.what();
  }
  return found;
}

/// The alphabet, then the words.
inline reading set_read_from(const std::string& bytes, const set_hints& hints = {}) {
  return reading_by([&](const reading_options& options) {
    const loaded_set set = parse_set(bytes, hints);
    for (const std::string& note : set.notes) options.note(note);
    std::string text = std::string(set.symbols.symbols()) + ':';
    set.words.for_each([&](word_code x) { text += ' ' + set.symbols.spell(x, set.words.shape().w); });
    return text;
  });
}

/// The alphabet, then for each k-mer the number of lesser ranks.
inline reading order_read_from(const std::string& bytes, const order_hints& hints = {}) {
  return reading_by([&](const reading_options& options) {
    const loaded_order order = detail::order_in(detail::memory_source(bytes), "text", hints, options);
    std::string text = std::string(order.symbols.symbols()) + ':';
    for (const std::uint32_t rank : order.ranks)
      text +=
          ' ' + std::to_string(std::ranges::count_if(order.ranks, [&](auto other) { return other < rank; }));
    return text;
  });
}

/// The alphabet, then the positions.
inline reading table_read_from(const std::string& bytes, unsigned w) {
  return reading_by([&](const reading_options& options) {
    const loaded_table table = detail::table_in(detail::memory_source(bytes), "text", w, 1, {}, options);
    std::string text = std::string(table.symbols.symbols()) + ':';
    for (word_code x = 0; x < table.scheme.windows(); ++x)
      text += ' ' + std::to_string(table.scheme.positions()[x]);
    return text;
  });
}

}  // namespace uhs::test
