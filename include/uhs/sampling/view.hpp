#pragma once

#include <cstddef>

namespace uhs::detail {

/// The little of std::span that the stages use. Each kind of std::span takes about 30 ms to compile.
template <class T>
class view {
 public:
  view() = default;
  view(T* data, std::size_t size) : data_(data), size_(size) {}

  T* data() const { return data_; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T& operator[](std::size_t i) const { return data_[i]; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  view first(std::size_t count) const { return {data_, count}; }
  view from(std::size_t start) const { return {data_ + start, size_ - start}; }

 private:
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace uhs::detail
