#pragma once

#include <cstring>

#include <uhs/core/buffer.hpp>

namespace uhs::detail {

/// Room for trivial values, which only grows. New ones are 0, and pages that stay unused cost nothing. It is
/// bytes whatever their type, and so compiles once.
class untyped_room {
 protected:
  [[gnu::noinline]] void reserve_bytes(std::size_t needed, std::size_t kept) {
    buffer<unsigned char> more(needed > 2 * bytes_.size() ? needed : 2 * bytes_.size());
    if (kept > 0) std::memcpy(more.data(), bytes_.data(), kept);
    bytes_ = std::move(more);
  }

  buffer<unsigned char> bytes_;
};

template <class T>
class room : untyped_room {
 public:
  /// Keeps the first `kept` values.
  void reserve(std::size_t count, std::size_t kept = 0) {
    if (count * sizeof(T) > bytes_.size()) reserve_bytes(count * sizeof(T), kept * sizeof(T));
  }
  T* data() const { return reinterpret_cast<T*>(const_cast<unsigned char*>(bytes_.data())); }
};

}  // namespace uhs::detail
