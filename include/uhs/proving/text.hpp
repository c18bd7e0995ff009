#pragma once

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include <uhs/exact/fraction.hpp>
#include <uhs/logic/axioms.hpp>
#include <uhs/proving/short_text.hpp>

namespace uhs::logic {

/// Writes statements from the objects themselves, at run time. The text does not depend on the order in which
/// a compiler made the atoms.
class printer {
 public:
  explicit printer(const real_numbers& symbols) : symbols_(symbols) {}

  std::string text(const term& t) const { return factored(added({}, t, 1)); }

  std::string text(const fact& f) const {
    const char* const sign = f.is == relation::zero           ? " = "
                             : f.is == relation::not_negative ? (f.rises ? " <= " : " >= ")
                                                              : (f.rises ? " < " : " > ");
    return text(f.left) + sign + factored(added(added({}, f.left, 1), f.excess, f.rises ? 1 : -1));
  }

  std::string text(const statement& says) const { return preamble(says) + text(says.conclusion()); }

  /// Neighbours with the same variables and premises share them.
  std::vector<std::string> text(list<theorem> parts) const {
    std::vector<std::string> lines;
    std::string last;
    for (const theorem& part : parts) {
      const std::string opening = preamble(part.says());
      if (lines.empty() || opening != last) {
        lines.push_back(text(part.says()));
      } else {
        lines.back() += " and " + text(part.says().conclusion());
      }
      last = opening;
    }
    return lines;
  }

 private:
  /// Variables come first, then a theory's own functions, and then the classical ones.
  struct factor {
    int kind;
    unsigned head;
    std::string text;
    auto operator<=>(const factor&) const = default;
  };
  using factors = std::multiset<factor>;
  using polynomial = std::map<factors, fraction>;
  static constexpr int divisor = 3;

  std::string preamble(const statement& says) const {
    std::string words;
    std::string_view last_domain;
    for (const term& variable : says.variables()) {
      const std::string_view kind = symbols_.is_whole(variable) ? "whole " : "real ";
      words +=
          (words.empty() ? "for all " : ", ") + std::string(kind == last_domain ? "" : kind) + text(variable);
      last_domain = kind;
    }
    if (!words.empty()) words += ": ";
    for (std::size_t i = 0; i < says.premises().size; ++i)
      words += (i == 0 ? "if " : " and ") + text(says.premises()[i]);
    return words + (says.premises().size == 0 ? "" : ", then ");
  }

  static std::string enclosed(const std::string& words) {
    return words.find_first_of(" /^-") == std::string::npos ? words : "(" + words + ")";
  }

  factor factor_of(const atom& found) const {
    const symbol& head = symbols_.symbol_at(found.head);
    std::string name(head.name);
    if (head.arity == 0) return {0, found.head, name};
    if (const std::optional<relation> asked = detail::relation_named(name)) {
      polynomial sides[2];
      for (const auto& [product, coefficient] : added({}, found.first, 1)) {
        const bool negative = coefficient < fraction(0);
        sides[negative ? 1 : 0][product] = negative ? fraction(0) - coefficient : coefficient;
      }
      return {1, found.head,
              std::string("[")
                  .append(expanded(sides[0]))
                  .append(detail::sign_of(*asked))
                  .append(expanded(sides[1]))
                  .append("]")};
    }
    const std::string first = text(found.first);
    if (found.head == symbols_.inverse.head()) return {divisor, found.head, enclosed(first)};
    if (name == detail::power_name)
      return {1, found.head, enclosed(text(found.second)) + name + enclosed(first)};
    name += "(" + first + (head.arity == 2 ? ", " + text(found.second) : "") + ")";
    return {found.head > symbols_.ln.head() ? 1 : 2, found.head, name};
  }

  static void add(polynomial& sum, const factors& product, const fraction& coefficient) {
    sum[product] = sum[product] + coefficient;
    if (sum[product] == fraction(0)) sum.erase(product);
  }

  polynomial added(polynomial sum, const term& t, int sign) const {
    add(sum, {}, fraction(sign * t.constant(), t.denominator()));
    for (const summand& each : t) {
      factors product;
      for (monomial rest = each.atoms; rest != 0; rest /= atom_base)
        product.insert(factor_of(symbols_.atom_at(rest)));
      add(sum, product, fraction(sign * each.coefficient, t.denominator()));
    }
    return sum;
  }

  /// A positive coefficient, the factors, and then `brackets`.
  static std::string product_text(const fraction& coefficient, const factors& product,
                                  const std::string& brackets = {}) {
    std::vector<std::string> sides[2];
    if (coefficient.numerator() != 1)
      sides[0].push_back(to_decimal(static_cast<uint128>(coefficient.numerator())));
    if (coefficient.denominator() != 1)
      sides[1].push_back(to_decimal(static_cast<uint128>(coefficient.denominator())));
    for (auto at = product.begin(); at != product.end(); at = product.upper_bound(*at)) {
      const std::size_t power = product.count(*at);
      const bool has_exponent = at->kind != divisor && at->text.find('^') < at->text.find_first_of("([");
      sides[at->kind == divisor ? 1 : 0].push_back(
          power == 1 ? at->text
                     : std::string(has_exponent ? enclosed(at->text) : at->text)
                           .append("^")
                           .append(std::to_string(power)));
    }
    if (!brackets.empty()) sides[0].push_back(brackets);
    std::string joined[2];
    for (const int side : {0, 1}) {
      for (const std::string& each : sides[side]) joined[side] += (joined[side].empty() ? "" : " ") + each;
    }
    return (joined[0].empty() ? "1" : joined[0]) + (sides[1].empty()       ? ""
                                                    : sides[1].size() == 1 ? "/" + joined[1]
                                                                           : "/(" + joined[1] + ")");
  }

  /// What is added comes before what is taken away, short products before long ones, and a number last.
  static std::string expanded(const polynomial& sum) {
    std::vector<std::pair<factors, fraction>> parts(sum.begin(), sum.end());
    std::ranges::sort(parts, {}, [](const auto& part) {
      return std::tuple(part.second < fraction(0), part.first.empty(), part.first.size(), part.first);
    });
    std::string words;
    for (const auto& [product, coefficient] : parts) {
      const bool negative = coefficient < fraction(0);
      words += words.empty() ? (negative ? "-" : "") : negative ? " - " : " + ";
      words += product_text(negative ? fraction(0) - coefficient : coefficient, product);
    }
    return words.empty() ? "0" : words;
  }

  /// Takes out the factors that all summands share, if there are any.
  static std::string factored(const polynomial& sum) {
    if (sum.size() < 2) return expanded(sum);
    factors shared = sum.begin()->first;
    std::int64_t above = 0;
    std::int64_t below = 1;
    for (const auto& [product, coefficient] : sum) {
      factors both;
      std::ranges::set_intersection(shared, product, std::inserter(both, both.end()));
      shared = both;
      above = std::gcd(above, static_cast<std::int64_t>(coefficient.numerator()));
      below = std::lcm(below, static_cast<std::int64_t>(coefficient.denominator()));
    }
    if (shared.empty()) return expanded(sum);
    polynomial rest;
    for (const auto& [product, coefficient] : sum) {
      factors others;
      std::ranges::set_difference(product, shared, std::inserter(others, others.end()));
      rest[others] = coefficient / fraction(above, below);
    }
    return product_text(fraction(above, below), shared, bracketed(rest));
  }

  /// As (v - 1) (...) if it is that for some factor v, as for v = sigma in a bound.
  static std::string bracketed(const polynomial& sum) {
    factors candidates;
    for (const auto& part : sum) candidates.insert(part.first.begin(), part.first.end());
    for (const factor& v : sum.size() > 2 ? candidates : factors()) {
      polynomial quotient;
      polynomial remainder = sum;
      for (const auto& [product, coefficient] : sum) {
        if (product.count(v) != 1) continue;
        factors others = product;
        others.erase(v);
        quotient[others] = coefficient;
        add(remainder, product, fraction(0) - coefficient);
        add(remainder, others, coefficient);
      }
      if (remainder.empty())
        return "(" + product_text(fraction(1), {v}) + " - 1) (" + expanded(quotient) + ")";
    }
    return "(" + expanded(sum) + ")";
  }

  const real_numbers& symbols_;
};

}  // namespace uhs::logic
