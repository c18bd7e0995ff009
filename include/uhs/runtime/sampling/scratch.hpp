#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace uhs::detail {

/// Room for some values, which is lent from a pool of this thread until this ends. The values are left over
/// from earlier loans. So a job that has run once allocates nothing the next time.
template <class T>
class scratch {
 public:
  explicit scratch(std::size_t count) : pool_(own_pool()) {
    if (pool_.lent == pool_.blocks.size()) pool_.blocks.emplace_back();
    std::vector<T>& block = pool_.blocks[pool_.lent];
    if (block.size() < count) block = std::vector<T>(count);
    values_ = {block.data(), count};
    ++pool_.lent;
  }
  scratch(const scratch&) = delete;
  scratch& operator=(const scratch&) = delete;
  ~scratch() { --pool_.lent; }

  std::span<T> operator*() const { return values_; }

 private:
  struct pool {
    std::vector<std::vector<T>> blocks;
    std::size_t lent = 0;
  };
  static pool& own_pool() {
    thread_local pool kept;
    return kept;
  }

  pool& pool_;
  std::span<T> values_;
};

}  // namespace uhs::detail
