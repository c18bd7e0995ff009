#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace uhs {

template <class Int>
class square_matrix {
 public:
  constexpr explicit square_matrix(std::size_t size) : size_(size), cells_(size * size, Int(0)) {}

  constexpr Int& operator()(std::size_t row, std::size_t column) { return cells_[row * size_ + column]; }

  /// This matrix less t times the identity.
  constexpr square_matrix shifted(const Int& t) const {
    square_matrix result = *this;
    for (std::size_t i = 0; i < size_; ++i) result(i, i) -= t;
    return result;
  }

  constexpr std::vector<Int> operator*(const std::vector<Int>& vector) const {
    std::vector<Int> product(size_, Int(0));
    for (std::size_t i = 0; i < cells_.size(); ++i) product[i / size_] += cells_[i] * vector[i % size_];
    return product;
  }

  /// Bareiss's elimination, in which every division is exact.
  constexpr Int determinant() const {
    std::vector<Int> cells = cells_;
    Int* const m = cells.data();
    const std::size_t n = size_;
    Int pivot = 1;
    int sign = 1;
    for (std::size_t k = 0; k < n; ++k) {
      std::size_t row = k;
      while (row < n && m[row * n + k] == 0) ++row;
      if (row == n) return 0;
      if (row != k) {
        for (std::size_t j = k; j < n; ++j) std::swap(m[row * n + j], m[k * n + j]);
        sign = -sign;
      }
      for (std::size_t i = k + 1; i < n; ++i) {
        for (std::size_t j = k + 1; j < n; ++j) {
          m[i * n + j] = (m[i * n + j] * m[k * n + k] - m[i * n + k] * m[k * n + j]) / pivot;
        }
      }
      pivot = m[k * n + k];
    }
    return pivot * sign;
  }

 private:
  std::size_t size_;
  std::vector<Int> cells_;
};

}  // namespace uhs
