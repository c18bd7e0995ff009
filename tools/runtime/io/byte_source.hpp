#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include <uhs/core/error.hpp>
#include <uhs/runtime/reading_options.hpp>
#include "text_limits.hpp"

namespace uhs::detail {

/// Fills up to `room` bytes, and gives how many; 0 at the end.
using byte_source = std::function<std::size_t(char* to, std::size_t room)>;

/// "-" is standard input.
byte_source file_source(const std::string& path);
std::string display_name(const std::string& path);
byte_source memory_source(std::string_view bytes);

/// The bytes of a file under whatever compression its first bytes show.
byte_source unpacked(byte_source source, const std::string& name, const text_limits& limits,
                     const reading_options& options);

std::size_t read_fully(const byte_source& source, char* to, std::size_t room);
/// The first bytes of a source, which will still deliver them.
std::string peek(byte_source& source, std::size_t count);

/// A source does not know the line that it is at, so it throws these, and with_place() adds that.
struct damaged_stream : input_error {
  using input_error::input_error;
};
struct stream_past_limit : limit_error {
  using limit_error::limit_error;
};

template <class Read, class Place>
auto with_place(Read&& read, Place&& place) {
  try {
    return read();
  } catch (const damaged_stream& error) {
    throw input_error(place() + ": " + error.what());
  } catch (const stream_past_limit& error) {
    throw limit_error(place() + ": " + error.what());
  }
}

}  // namespace uhs::detail
