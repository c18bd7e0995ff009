#pragma once

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../design/budget.hpp"
#include "../system/posix_file.hpp"

namespace uhs::detail {

/// One end of a socket that carries lists of plain values.
class channel {
 public:
  /// The other end is gone.
  struct closed : std::exception {};

  void open(int descriptor) { socket_.reset(descriptor); }
  int descriptor() const { return socket_.get(); }
  void connect(channel& other) {
    int ends[2] = {};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
      fail_on_file("the solver's socket", "open");
    open(ends[0]);
    other.open(ends[1]);
  }

  /// Any thread may call this. What was sent can still be received, and then both ends throw `closed`.
  void hang_up() {
    is_hung_up_ = true;
    ::shutdown(socket_.get(), SHUT_RDWR);
  }
  /// For work to call now and then, so that it ends soon after this end is hung up.
  void require_open() const {
    if (is_hung_up_) throw closed();
  }

  /// Whether a message has begun to arrive, or the other end is gone.
  bool has_news(int within_milliseconds = 0) const {
    pollfd wanted{socket_.get(), POLLIN, 0};
    return ::poll(&wanted, 1, within_milliseconds) > 0;
  }

  template <class List>
  void send(const List& values) {
    send_message(std::as_bytes(std::span(values)), false);
  }
  /// In place of a list: the receiver throws this as a runtime_error.
  void send_failure(std::string_view cause) { send_message(std::as_bytes(std::span(cause)), true); }

  /// Throws out_of_time if the clock ends first.
  template <class List>
  List receive(const search_clock& clock) {
    header head{};
    receive_bytes(std::as_writable_bytes(std::span(&head, 1)), clock);
    if (head.is_failure != 0) throw std::runtime_error(receive_list<std::string>(head.bytes, clock));
    return receive_list<List>(head.bytes, clock);
  }

 private:
  struct header {
    std::uint64_t bytes;
    std::uint64_t is_failure;
  };

  void send_message(std::span<const std::byte> bytes, bool is_failure) {
    const header head{bytes.size(), is_failure ? 1U : 0U};
    send_bytes(std::as_bytes(std::span(&head, 1)));
    send_bytes(bytes);
  }

  void send_bytes(std::span<const std::byte> bytes) {
    while (!bytes.empty()) {
      const ssize_t sent = ::send(socket_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
      if (sent < 0 && errno != EINTR) throw closed();
      if (sent > 0) bytes = bytes.subspan(static_cast<std::size_t>(sent));
    }
  }

  /// Even to clear a long list takes time, so it grows as it arrives.
  template <class List>
  List receive_list(std::size_t bytes, const search_clock& clock) {
    const std::size_t size = bytes / sizeof(typename List::value_type);
    List values;
    values.reserve(size);
    while (values.size() < size) {
      const std::size_t known = values.size();
      values.resize(std::min(size, known + (std::size_t{1} << 20)));
      receive_bytes(std::as_writable_bytes(std::span(values).subspan(known)), clock);
    }
    return values;
  }

  void receive_bytes(std::span<std::byte> bytes, const search_clock& clock) {
    constexpr int milliseconds_between_looks = 10;
    while (!bytes.empty()) {
      if (clock.expired()) throw out_of_time();
      if (!has_news(milliseconds_between_looks)) continue;
      const ssize_t got = ::read(socket_.get(), bytes.data(), bytes.size());
      if (got == 0 || (got < 0 && errno != EINTR)) throw closed();
      if (got > 0) bytes = bytes.subspan(static_cast<std::size_t>(got));
    }
  }

  file_descriptor socket_;
  std::atomic<bool> is_hung_up_ = false;
};

/// Work that goes on beside its caller, talks to it over a channel, and ends with this object.
class helper {
 public:
  /// It must own what it captures, and must not use TBB.
  using job = std::function<void(channel& caller)>;

  helper(const helper&) = delete;
  helper& operator=(const helper&) = delete;
  virtual ~helper() = default;

  bool has_news() const { return link_.has_news(); }

  template <class List>
  void send(const List& values) {
    try {
      link_.send(values);
    } catch (const channel::closed&) {
      std::rethrow_exception(cause_of_end());
    }
  }

  /// Throws out_of_time if the clock ends first, and bad_alloc if the work ran out of memory.
  template <class List>
  List receive() {
    try {
      return link_.receive<List>(clock_);
    } catch (const channel::closed&) {
      std::rethrow_exception(cause_of_end());
    }
  }

 protected:
  explicit helper(const search_clock& clock) : clock_(clock) {}
  /// Once the work has closed its end.
  virtual std::exception_ptr cause_of_end() = 0;
  static std::exception_ptr ended_in_silence() {
    return std::make_exception_ptr(std::runtime_error("the solver ended without an answer"));
  }

  const search_clock& clock_;
  channel link_;
};

}  // namespace uhs::detail
