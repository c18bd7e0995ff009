#pragma once

#include <cstdint>
#include <cstdlib>
#include <vector>

#include <uhs/certificates/clause.hpp>

namespace uhs::detail {

/// A formula's clauses have their own numbers, and lemmas come after them.
using clause_id = std::uint32_t;

/// The literals that are true, in the order in which they became so, and the clause that made each.
class literal_trail {
 public:
  static constexpr clause_id assumed = ~clause_id{0};

  explicit literal_trail(std::size_t variables) : values_(2 * variables + 2), origins_(variables + 1) {}

  static std::size_t variable_of(literal l) { return static_cast<std::size_t>(std::abs(l)); }
  static std::size_t index_of(literal l) { return 2 * variable_of(l) + (l < 0 ? 1 : 0); }

  bool is_true(literal l) const { return values_[index_of(l)] != 0; }
  bool is_false(literal l) const { return is_true(-l); }
  clause_id reason_for(literal l) const { return origins_[variable_of(l)].reason; }
  std::size_t place_of(literal l) const { return origins_[variable_of(l)].place; }
  std::size_t size() const { return literals_.size(); }
  literal operator[](std::size_t place) const { return literals_[place]; }

  void push(literal l, clause_id reason) {
    values_[index_of(l)] = 1;
    origins_[variable_of(l)] = {reason, static_cast<std::uint32_t>(size())};
    literals_.push_back(l);
  }
  void undo_to(std::size_t kept) {
    for (; size() > kept; literals_.pop_back()) values_[index_of(literals_.back())] = 0;
  }

 private:
  struct origin {
    clause_id reason;
    std::uint32_t place;
  };

  std::vector<std::uint8_t> values_;
  std::vector<origin> origins_;
  std::vector<literal> literals_;
};

}  // namespace uhs::detail
