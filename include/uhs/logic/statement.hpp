#pragma once

#include <cstddef>

#include <uhs/logic/vocabulary.hpp>

namespace uhs::logic {

/// A sum has the greatest relation of its parts, and a product the least.
enum class relation : std::uint8_t { zero, not_negative, positive };

/// Says that `excess` is zero, not negative or positive. Write one as a == b, a <= b, a < b and so on.
struct fact {
  term excess = 0;
  relation is = relation::zero;
  /// How it was written, for print alone: its left side, and whether that is the lesser.
  term left = 0;
  bool rises = false;
};

constexpr fact operator==(const term& a, const term& b) { return {a - b, relation::zero, a}; }
constexpr fact operator>=(const term& a, const term& b) { return {a - b, relation::not_negative, a}; }
constexpr fact operator>(const term& a, const term& b) { return {a - b, relation::positive, a}; }
constexpr fact operator<=(const term& a, const term& b) { return {b - a, relation::not_negative, a, true}; }
constexpr fact operator<(const term& a, const term& b) { return {b - a, relation::positive, a, true}; }

constexpr bool identical(const fact& a, const fact& b) {
  return a.is == b.is && identical(a.excess, b.excess);
}

/// A cast can make a relation that is none of the three, which two rules would then read in two ways.
constexpr void require_relation(const fact& f) {
  if (f.is > relation::positive) throw input_error("a fact has no relation");
}

/// Whether a number of this sign stands in the relation.
constexpr bool allows(relation is, std::int64_t sign) {
  return is == relation::zero ? sign == 0 : is == relation::not_negative ? sign >= 0 : sign > 0;
}

/// A view of an array. std::span costs several calls for each use in constant evaluation.
template <class T>
struct list {
  const T* items = nullptr;
  std::size_t size = 0;

  constexpr const T* begin() const { return items; }
  constexpr const T* end() const { return items + size; }
  constexpr const T& operator[](std::size_t i) const {
    if (i >= size) throw input_error("the list has no such item");
    return items[i];
  }
};

/// For all values of the variables, the premises imply the conclusion. Only a kernel fills the two lists.
class statement {
 public:
  constexpr statement() = default;
  constexpr statement(const fact& alone) : conclusion_(alone) {}  // NOLINT: a fact is a statement

  constexpr list<term> variables() const { return variables_; }
  constexpr list<fact> premises() const { return premises_; }
  constexpr const fact& conclusion() const { return conclusion_; }
  constexpr bool is_fact() const { return variables_.size == 0 && premises_.size == 0; }

 private:
  friend class kernel;
  friend class theorem;
  list<term> variables_;
  list<fact> premises_;
  fact conclusion_;
};

}  // namespace uhs::logic
