#include <tools/runtime/io/from_source.hpp>

#include "targets.hpp"

/// A table that is read selects within the window, everywhere.
void uhs::fuzz::table_reader(std::uint8_t settings, std::string_view bytes) {
  const unsigned w = 1 + settings % 3U;
  const std::optional<alphabet> given = settings >= 128 ? std::optional(alphabet::digits(2)) : std::nullopt;
  is_read([&] {
    const loaded_table table =
        detail::table_in(detail::memory_source(bytes), "text", w, 1 + settings / 4U % 2, given);
    for (word_code x = 0; x < word_count(table.scheme.shape().window()); ++x)
      require(table.scheme.positions()[x] < w);
  });
}
