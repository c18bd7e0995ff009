#pragma once

#include <string_view>

#include <uhs/logic/atoms.hpp>

namespace uhs::detail {
class proof_trail;
}

namespace uhs::logic {

class function {
 public:
  /// No function. It cannot be called.
  constexpr function() = default;
  constexpr bool operator==(const function&) const = default;
  constexpr term operator()(const term& a) const { return table_->applied(head_, 1, a, 0); }
  constexpr term operator()(const term& a, const term& b) const { return table_->applied(head_, 2, a, b); }
  constexpr unsigned head() const { return head_; }

 private:
  friend vocabulary;
  constexpr function(atom_table* table, unsigned head) : table_(table), head_(head) {}
  atom_table* table_ = nullptr;
  unsigned head_ = 0;
};

/// The symbols of one theory, and the atoms that are made of them. The table is on the heap, since GCC is
/// slow to reach a member through many base classes.
class vocabulary {
 public:
  static constexpr unsigned most_symbols = atom_table::most_symbols;

  constexpr vocabulary() = default;
  vocabulary(const vocabulary&) = delete;
  vocabulary& operator=(const vocabulary&) = delete;
  constexpr ~vocabulary() { delete table_; }

  constexpr term variable(std::string_view name, domain values) {
    return table_->applied(table_->declare({name, values, 0}), 0, 0, 0);
  }
  constexpr function declare(std::string_view name, domain values, unsigned arity = 1) {
    return {table_, table_->declare({name, values, arity})};
  }

  constexpr unsigned symbol_count() const { return table_->symbol_count(); }
  constexpr const symbol& symbol_at(unsigned head) const { return table_->symbol_at(head); }
  constexpr const atom& atom_at(monomial atoms) const { return table_->atom_at(atoms); }
  constexpr unsigned head_of(const term& t) const { return table_->head_of(t); }
  constexpr symbol_set symbols_of(const term& t) const { return table_->symbols_of(t); }
  constexpr bool is_whole(const term& t) const { return table_->is_whole(t); }
  constexpr term substituted(const term& t, symbol_set changed, const term* const* values) {
    return table_->substituted(t, changed, values);
  }
  constexpr const atom_table& atoms() const { return *table_; }

  /// For the helpers in proving/, which say where a proof failed. No rule reads it.
  detail::proof_trail* trail = nullptr;

 private:
  atom_table* const table_ = new atom_table(this);
};

}  // namespace uhs::logic
