#pragma once

#include <cstddef>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

#include <uhs/core/error.hpp>  // An unfit compiler must stop there, before it reads this.

namespace uhs::detail {

/// A zeroed array of trivial values, of a size fixed at construction.
/// std::vector spends several calls per element to construct and destroy in constant evaluation, and at run
/// time touches every page at once. Inner loops should hold data(): each operator[] is an interpreted call.
template <class T>
class buffer {
 public:
  constexpr buffer() = default;
  constexpr explicit buffer(std::size_t size) : size_(size) {
    if (std::is_constant_evaluated()) {
      data_ = new T[size + 1]{};
    } else {
      data_ = static_cast<T*>(std::calloc(size + 1, sizeof(T)));
      if (data_ == nullptr) throw std::bad_alloc();
    }
  }
  constexpr buffer(const buffer& other) : buffer(other.size_) {
    for (std::size_t i = 0; i < size_; ++i) data_[i] = other.data_[i];
  }
  constexpr buffer(buffer&& other) noexcept
      : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}
  constexpr buffer& operator=(buffer other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }
  constexpr ~buffer() {
    if (std::is_constant_evaluated()) {
      delete[] data_;
    } else {
      std::free(data_);
    }
  }

  constexpr std::size_t size() const { return size_; }
  constexpr T* data() { return data_; }
  constexpr const T* data() const { return data_; }
  constexpr T* begin() { return data_; }
  constexpr const T* begin() const { return data_; }
  constexpr T* end() { return data_ + size_; }
  constexpr const T* end() const { return data_ + size_; }
  constexpr T& operator[](std::size_t i) { return data_[i]; }
  constexpr const T& operator[](std::size_t i) const { return data_[i]; }

  friend constexpr bool operator==(const buffer& a, const buffer& b) {
    if (a.size_ != b.size_) return false;
    for (std::size_t i = 0; i < a.size_; ++i) {
      if (a.data_[i] != b.data_[i]) return false;
    }
    return true;
  }

 private:
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace uhs::detail
