#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include <uhs/runtime/progress_line.hpp>
#include "../system/posix_file.hpp"

namespace uhs::detail {

/// Fills up to `room` bytes, and gives how many; 0 at the end.
using byte_source = std::function<std::size_t(char* to, std::size_t room)>;

/// Thrown by a layer that does not know the line; the line reader adds it.
struct damaged_stream : input_error {
  using input_error::input_error;
};
struct stream_past_limit : limit_error {
  using limit_error::limit_error;
};

/// Runs f(), and puts place() before what a layer has to say.
template <class F, class Place>
auto with_place(F&& f, Place&& place) {
  try {
    return f();
  } catch (const damaged_stream& error) {
    throw input_error(place() + ": " + error.what());
  } catch (const stream_past_limit& error) {
    throw limit_error(place() + ": " + error.what());
  }
}

inline std::string display_name(const std::string& path) { return path == "-" ? "standard input" : path; }

inline byte_source file_source(const std::string& path) {
  auto file = std::make_shared<file_descriptor>(path == "-" ? ::dup(STDIN_FILENO)
                                                            : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file->get() < 0) fail_on_file(display_name(path), "read");
  return [file, name = display_name(path), typed = ::isatty(file->get()) != 0](char* to, std::size_t room) {
    const progress_pause pause(typed ? progress_pause::for_terminal : progress_pause::never);
    return read_some(file->get(), to, room, name);
  };
}

inline byte_source memory_source(std::string_view bytes) {
  return [bytes](char* to, std::size_t room) mutable {
    const std::size_t size = bytes.copy(to, room);
    bytes.remove_prefix(size);
    return size;
  };
}

inline std::size_t read_fully(const byte_source& source, char* to, std::size_t room) {
  std::size_t filled = 0;
  for (std::size_t got = 1; filled < room && got != 0; filled += got)
    got = source(to + filled, room - filled);
  return filled;
}

/// The first bytes of a source, which will still deliver them.
inline std::string peek(byte_source& source, std::size_t count) {
  std::string head(count, '\0');
  head.resize(read_fully(source, head.data(), count));
  source = [unread = head, ended = head.size() < count, rest = std::move(source)](char* to,
                                                                                  std::size_t room) mutable {
    if (unread.empty()) return ended ? 0 : rest(to, room);
    const std::size_t size = unread.copy(to, room);
    unread.erase(0, size);
    return size;
  };
  return head;
}

}  // namespace uhs::detail
