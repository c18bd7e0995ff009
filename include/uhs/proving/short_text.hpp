#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include <uhs/logic/statement.hpp>

namespace uhs::detail {

/// The names of the functions that are written in their usual notation: [a >= b], [a > b], [a = b] and b^n.
inline constexpr std::string_view at_least_name = "[>=]";
inline constexpr std::string_view above_name = "[>]";
inline constexpr std::string_view equal_name = "[=]";
inline constexpr std::string_view power_name = "^";

/// What the bracket of this name asks of its argument, if it is one.
constexpr std::optional<logic::relation> relation_named(std::string_view name) {
  if (name == at_least_name) return logic::relation::not_negative;
  if (name == above_name) return logic::relation::positive;
  return name == equal_name ? std::optional(logic::relation::zero) : std::nullopt;
}

constexpr const char* sign_of(logic::relation is) {
  return is == logic::relation::zero ? " = " : is == logic::relation::positive ? " > " : " >= ";
}

/// One line of an error, which a compiler can write too. What does not fit ends in dots.
struct short_text {
  static constexpr std::size_t most = 320;
  char letters[most] = {};
  std::size_t size = 0;

  constexpr std::string_view view() const { return {letters, size}; }

  constexpr short_text& operator<<(std::string_view more) {
    for (std::size_t i = 0; i < more.size() && size < most; ++i, ++size)
      letters[size] = size + 3 < most ? more[i] : '.';
    return *this;
  }
  constexpr short_text& operator<<(std::int64_t natural) {
    if (natural > 9) *this << natural / 10;
    return *this << std::string_view("0123456789").substr(static_cast<std::size_t>(natural % 10), 1);
  }

  /// What is added stands on the left, and what is taken away on the right.
  constexpr short_text& operator<<(const logic::fact& f) {
    add_side(f.excess, 1, "0");
    *this << sign_of(f.is);
    add_side(f.excess, -1, "0");
    return *this;
  }

  constexpr short_text& operator<<(const logic::statement& says) {
    for (std::size_t i = 0; i < says.variables().size; ++i)
      (*this << (i == 0 ? "for all " : ", ")).add(says.variables()[i]);
    if (says.variables().size != 0) *this << ": ";
    for (std::size_t i = 0; i < says.premises().size; ++i)
      *this << (i == 0 ? "if " : " and ") << says.premises()[i];
    return *this << (says.premises().size == 0 ? "" : ", then ") << says.conclusion();
  }

 private:
  constexpr void add(const logic::term& t) {
    const bool any = add_side(t, 1, "");
    if (!add_side(t, -1, "", any ? " - " : "-", " - ") && !any) *this << "0";
  }

  /// Writes the summands of one sign, without it. Gives whether there are any.
  constexpr bool add_side(const logic::term& t, int sign, std::string_view if_none,
                          std::string_view first = "", std::string_view between = " + ") {
    bool any = false;
    const auto add_summand = [&](std::int64_t times, logic::monomial atoms) {
      if (times <= 0) return;
      *this << (any ? between : first);
      any = true;
      const logic::term ratio = logic::term(times) / t.denominator();
      const bool is_one = ratio.constant() == ratio.denominator() && atoms != 0;
      if (!is_one) *this << ratio.constant();
      if (ratio.denominator() != 1) *this << "/" << ratio.denominator();
      for (logic::monomial rest = atoms; rest != 0 && size < most; rest /= logic::atom_base)
        (*this << (is_one && rest == atoms ? "" : " ")).add(*logic::atom_table::owner_of(t), rest);
    };
    for (const logic::summand& each : t) add_summand(sign * each.coefficient, each.atoms);
    add_summand(sign * t.constant(), 0);
    if (!any) *this << if_none;
    return any;
  }

  constexpr void add(const logic::vocabulary& symbols, logic::monomial last) {
    const logic::atom& factor = symbols.atom_at(last);
    const logic::symbol& head = symbols.symbol_at(factor.head);
    if (const std::optional<logic::relation> asked = relation_named(head.name)) {
      *this << "[" << logic::fact{factor.first, *asked} << "]";
      return;
    }
    if (head.name == power_name) {
      const bool is_sum = factor.second.end() - factor.second.begin() + (factor.second.constant() != 0) > 1;
      (*this << (is_sum ? "(" : "")).add(factor.second);
      *this << (is_sum ? ")" : "");
    }
    *this << head.name;
    if (head.arity == 0) return;
    (*this << "(").add(factor.first);
    if (head.arity == 2 && head.name != power_name) (*this << ", ").add(factor.second);
    *this << ")";
  }
};

}  // namespace uhs::detail
