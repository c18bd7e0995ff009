#pragma once

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string_view>

#include <uhs/core/error.hpp>

/// Each takes a byte that picks its settings, and a file's bytes. Each aborts on a broken promise.
namespace uhs::fuzz {

void set_reader(std::uint8_t settings, std::string_view bytes);
void sequence_reader(std::uint8_t settings, std::string_view bytes);
void table_reader(std::uint8_t settings, std::string_view bytes);
void order_reader(std::uint8_t settings, std::string_view bytes);
void checkpoint_reader(std::uint8_t settings, std::string_view bytes);
void solve_checkpoint_reader(std::uint8_t settings, std::string_view bytes);
void certificate_reader(std::uint8_t settings, std::string_view bytes);

inline void require(bool promise) {
  if (!promise) std::abort();
}

/// False if reading is refused, which must be in one line that starts with the file's name.
template <class Read>
bool is_read(Read&& read, std::string_view name = "text:") {
  try {
    read();
    return true;
  } catch (const input_error& error) {
    require(std::string_view(error.what()).starts_with(name) && std::strchr(error.what(), '\n') == nullptr);
    return false;
  } catch (const limit_error&) {
    return false;
  }
}

}  // namespace uhs::fuzz
