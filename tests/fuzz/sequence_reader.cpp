#include <uhs/runtime/sequence_reader.hpp>

#include <fmt/format.h>

#include <tools/runtime/io/byte_source.hpp>

#include "targets.hpp"

/// The letters and their places must not depend on the size of the pieces.
void uhs::fuzz::sequence_reader(std::uint8_t settings, std::string_view bytes) {
  const alphabet symbols = settings % 2 == 0 ? alphabet::dna() : alphabet::digits(2);
  const auto read_in_pieces_of = [&](std::size_t size) {
    std::string found;
    const bool sound = is_read([&] {
      sequence_stream records(detail::memory_source(bytes), "text");
      do {
        found += records.name();
        records.for_each_piece(symbols, size, [&](const stretch_piece& piece) {
          for (std::size_t i = 0; i < piece.text.size(); ++i)
            found += fmt::format(" {}:{}", piece.start + i, piece.text[i]);
        });
      } while (records.next());
    });
    return sound ? found : "refused";
  };
  require(read_in_pieces_of(1U + settings / 2U) == read_in_pieces_of(1 << 20));
}
