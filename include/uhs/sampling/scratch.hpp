#pragma once

#include <cstddef>
#include <utility>

#include <uhs/sampling/view.hpp>

namespace uhs::detail {

/// The working memory of one sampler. It keeps what it has lent, so a job that has run once allocates nothing
/// the next time. A copy starts empty.
class scratch_pool {
 public:
  scratch_pool() = default;
  scratch_pool(const scratch_pool&) noexcept {}
  scratch_pool(scratch_pool&& other) noexcept : first_(std::exchange(other.first_, nullptr)) {}
  scratch_pool& operator=(scratch_pool other) noexcept {
    std::swap(first_, other.first_);
    return *this;
  }
  ~scratch_pool() {
    while (first_ != nullptr) delete std::exchange(first_, first_->next);
  }

  /// Until this ends, the thread's scratch comes from the pool. The thread holds only a pointer, which has no
  /// destructor, so sampling still works while a thread or the program is ending.
  class lending {
   public:
    explicit lending(scratch_pool& pool) : outer_(std::exchange(lender, &pool)) {}
    lending(const lending&) = delete;
    lending& operator=(const lending&) = delete;
    ~lending() { lender = outer_; }

   private:
    scratch_pool* outer_;
  };

 private:
  template <class T>
  friend class scratch;

  /// It owns its values. <memory> would add a quarter to the time that the light header takes to compile.
  struct block {
    ~block() { release(values); }

    /// An address that stands for the type of the values.
    const char* type;
    void (*release)(void* values);
    void* values = nullptr;
    std::size_t size = 0;
    bool is_lent = false;
    block* next = nullptr;
  };

  block& free_block(const char* type, void (*release)(void*)) {
    block** link = &first_;
    while (*link != nullptr && ((*link)->is_lent || (*link)->type != type)) link = &(*link)->next;
    if (*link == nullptr) *link = new block{type, release};
    return **link;
  }

  static inline thread_local scratch_pool* lender = nullptr;
  block* first_ = nullptr;
};

/// Room for some values, lent by a scratch_pool until this ends. The values are left over from earlier loans.
template <class T>
class scratch {
 public:
  [[gnu::noinline]] explicit scratch(std::size_t count)
      : block_(scratch_pool::lender->free_block(&type, release)), count_(count) {
    if (block_.size < count) {
      release(std::exchange(block_.values, new T[count]{}));
      block_.size = count;
    }
    block_.is_lent = true;
  }
  scratch(const scratch&) = delete;
  scratch& operator=(const scratch&) = delete;
  ~scratch() { block_.is_lent = false; }

  view<T> operator*() const { return {static_cast<T*>(block_.values), count_}; }

 private:
  static void release(void* values) { delete[] static_cast<T*>(values); }
  static inline char type = 0;

  scratch_pool::block& block_;
  std::size_t count_;
};

}  // namespace uhs::detail
