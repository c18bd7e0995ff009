#include <uhs/runtime/order_reader.hpp>

#include "targets.hpp"

/// An order that is read ranks every k-mer.
void uhs::fuzz::order_reader(std::uint8_t settings, std::string_view bytes) {
  // A short line can name a long k-mer, whose table would only cost time.
  std::size_t run = 0;
  for (const char byte : bytes) {
    run = std::isalnum(static_cast<unsigned char>(byte)) != 0 ? run + 1 : byte == 0 ? run : 0;
    if (run > 6) return;
  }
  const std::optional<alphabet> given = settings >= 128 ? std::optional(alphabet::digits(2)) : std::nullopt;
  is_read([&] {
    const loaded_order order = detail::order_in(detail::memory_source(bytes), "text", given);
    require(order.ranks.size() == word_count(order.kmer));
  });
}
