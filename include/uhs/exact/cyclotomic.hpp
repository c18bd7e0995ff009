#pragma once

#include <cstddef>
#include <cstdint>

#include <uhs/core/buffer.hpp>

namespace uhs {

/// An element of Z[r], r = exp(2 pi i / order), as the integer coefficients of r^0 .. r^(order-1).
/// The coefficients are not unique; == compares the complex numbers. Operands must have one order.
class cyclotomic {
 public:
  constexpr explicit cyclotomic(unsigned order) : coefficients_(order) {}

  constexpr unsigned order() const { return static_cast<unsigned>(coefficients_.size()); }
  constexpr const std::int64_t* coefficients() const { return coefficients_.data(); }
  constexpr std::int64_t* coefficients() { return coefficients_.data(); }

  /// Adds times * r^exponent.
  constexpr cyclotomic& add(std::int64_t times, std::size_t exponent = 0) {
    coefficients_[exponent % order()] += times;
    return *this;
  }
  /// Adds times * r^exponent * other, where other is not this object.
  constexpr cyclotomic& add(const cyclotomic& other, std::int64_t times, std::size_t exponent = 0) {
    const unsigned n = order();
    std::int64_t* const to = coefficients();
    const std::int64_t* const from = other.coefficients();
    for (unsigned k = 0; k < n; ++k) to[(k + exponent) % n] += times * from[k];
    return *this;
  }

  constexpr cyclotomic conjugate() const {
    const unsigned n = order();
    cyclotomic result(n);
    std::int64_t* const to = result.coefficients();
    const std::int64_t* const from = coefficients();
    for (unsigned k = 0; k < n; ++k) to[(n - k) % n] = from[k];
    return result;
  }

  /// Whether the cyclotomic polynomial divides this one. The product of z^(order/p) - 1 over the primes p of
  /// the order vanishes at every root of z^order - 1 but the primitive ones, so multiplying by it leaves 0
  /// modulo z^order - 1 exactly then.
  constexpr bool is_zero() const {
    cyclotomic product = *this;
    for (unsigned p = 2, rest = order(); rest > 1; ++p) {
      if (rest % p != 0) continue;
      while (rest % p == 0) rest /= p;
      product.add(cyclotomic(product), -1, order() / p);
    }
    for (const std::int64_t coefficient : product.coefficients_) {
      if (coefficient != 0) return false;
    }
    return true;
  }

  friend constexpr cyclotomic operator+(cyclotomic a, const cyclotomic& b) {
    a.add(b, 1);
    return a;
  }
  friend constexpr cyclotomic operator-(cyclotomic a, const cyclotomic& b) {
    a.add(b, -1);
    return a;
  }
  friend constexpr bool operator==(const cyclotomic& a, const cyclotomic& b) {
    return a.coefficients_ == b.coefficients_ || (a - b).is_zero();
  }

 private:
  detail::buffer<std::int64_t> coefficients_;
};

}  // namespace uhs
