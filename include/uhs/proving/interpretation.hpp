#pragma once

#include <cstdint>
#include <type_traits>

#include <uhs/proving/valuation.hpp>

namespace uhs::logic {

/// Gives values to the symbols of a theory, and decides statements about them exactly.
class interpretation : public valuation {
  // Clang evaluates a member template only if it is defined before its first use.
  template <class Value>
  constexpr void fill(unsigned head, indices rows, indices columns, Value&& value) {
    const auto size =
        static_cast<std::size_t>((rows.last - rows.first + 1) * (columns.last - columns.first + 1));
    constexpr bool is_whole = std::is_integral_v<decltype(value(0, 0))>;
    if (!is_whole && atoms_.symbol_at(head).values == domain::whole)
      throw input_error("a whole symbol needs whole values");
    if (definitions_[head] != nullptr) throw input_error("a defined function needs no table");
    table& made = tables_[head] = {
        rows, columns, {}, is_whole ? wholes_.take(size) : nullptr, is_whole ? nullptr : numbers_.take(size)};
    std::size_t at = 0;
    for (std::int64_t a = rows.first; a <= rows.last; ++a) {
      for (std::int64_t b = columns.first; b <= columns.last; ++b) {
        if constexpr (is_whole) {
          made.wholes[at++] = static_cast<std::int64_t>(value(a, b));
        } else {
          made.numbers[at++] = value(a, b);
        }
      }
    }
  }

 public:
  using valuation::valuation;

  /// A value is a whole number, or a number of the field.
  template <class Value>
  constexpr void let(const term& variable, const Value& value) {
    fill(atoms_.head_of(variable), {}, {}, [&](std::int64_t, std::int64_t) { return value; });
  }
  template <class Value>
  constexpr void let(const function& f, indices over, Value&& value) {
    fill(f.head(), over, {}, [&](std::int64_t a, std::int64_t) { return value(a); });
  }
  template <class Value>
  constexpr void let(const function& f, indices over, indices and_over, Value&& value) {
    fill(f.head(), over, and_over, value);
  }

  /// The values that a quantified variable is to take.
  constexpr void vary(const term& variable, indices over) {
    let(variable, over.first);
    tables_[atoms_.head_of(variable)].varies = over;
  }

  /// Calls visit(value of the first variable, whether the conclusion holds) for each choice of the variables
  /// that meets the premises. A choice that reaches outside a table is left out.
  template <class Visit>
  constexpr void for_each_instance(const statement& says, Visit&& visit) {
    const std::size_t count = says.variables().size;
    table* varied[vocabulary::most_symbols] = {};
    for (std::size_t v = 0; v < count; ++v) {
      varied[v] = &tables_[atoms_.head_of(says.variables()[v])];
      varied[v]->wholes[0] = varied[v]->varies.value().first;
    }
    for (std::size_t carry = 0;;) {
      outside_ = false;
      bool met = true;
      for (const fact& premise : says.premises()) met = met && holds(premise);
      if (met) {
        const bool follows = holds(says.conclusion());
        if (!outside_) visit(count == 0 ? 0 : varied[0]->wholes[0], follows);
      }
      for (carry = 0; carry < count && ++varied[carry]->wholes[0] > varied[carry]->varies->last; ++carry)
        varied[carry]->wholes[0] = varied[carry]->varies->first;
      if (carry == count) return;
    }
  }
};

}  // namespace uhs::logic
