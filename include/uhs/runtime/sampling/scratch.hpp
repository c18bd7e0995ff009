#pragma once

#include <cstddef>

#include <uhs/runtime/sampling/view.hpp>

namespace uhs::detail {

/// Room for some values, which is lent from a list of this thread until this ends. The values are left over
/// from earlier loans. So a job that has run once allocates nothing the next time.
template <class T>
class scratch {
 public:
  [[gnu::noinline]] explicit scratch(std::size_t count) : block_(free_block()), count_(count) {
    if (block_.size < count) {
      T* const more = new T[count]{};
      delete[] block_.values;
      block_.values = more;
      block_.size = count;
    }
    block_.is_lent = true;
  }
  scratch(const scratch&) = delete;
  scratch& operator=(const scratch&) = delete;
  ~scratch() { block_.is_lent = false; }

  view<T> operator*() const { return {block_.values, count_}; }

 private:
  /// It owns its pointers. <memory> would add a quarter to the time that the light header takes to compile.
  struct block {
    block() = default;
    block(const block&) = delete;
    block& operator=(const block&) = delete;
    ~block() {
      delete[] values;
      delete next;
    }

    T* values = nullptr;
    std::size_t size = 0;
    bool is_lent = false;
    block* next = nullptr;
  };

  static block& free_block() {
    thread_local block first;
    block* found = &first;
    for (; found->is_lent; found = found->next) {
      if (found->next == nullptr) found->next = new block;
    }
    return *found;
  }

  block& block_;
  std::size_t count_;
};

}  // namespace uhs::detail
