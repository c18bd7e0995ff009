#pragma once

#include <cstdint>
#include <optional>
#include <type_traits>

#include <uhs/core/buffer.hpp>
#include <uhs/exact/number_field.hpp>
#include <uhs/logic/axioms.hpp>
#include <uhs/proving/short_text.hpp>

namespace uhs::logic {

/// The whole numbers from `first` to `last`.
struct indices {
  std::int64_t first = 0;
  std::int64_t last = 0;
};

/// Works out terms exactly. A declared function is a table, and a checked definition is followed. Both take
/// whole numbers, as ln does, and pi may occur in the angle of a sine or cosine only.
class valuation {
 protected:
  using number = detail::algebraic;

  struct table {
    indices rows;
    indices columns;
    std::optional<indices> varies;
    std::int64_t* wholes = nullptr;
    number* numbers = nullptr;
  };

  enum class source : std::uint8_t { variable, table, definition, bracket, floor, inverse, sine, cosine };

  struct ratio {
    std::int64_t above;
    std::int64_t below;
  };
  /// A value of a defined function, which is worked out once.
  struct call {
    unsigned head = 0;
    std::int64_t first = 0;
    std::int64_t second = 0;
    std::int64_t whole = 0;
    const number* real = nullptr;
    const call* older = nullptr;
  };
  struct known_cosine {
    const number* value;
  };
  struct bucket {
    const call* newest;
  };
  /// Those of the definition that is being worked out.
  struct arguments {
    unsigned first_head = vocabulary::most_symbols;
    unsigned second_head = vocabulary::most_symbols;
    std::int64_t first = 0;
    std::int64_t second = 0;
  };

 public:
  /// Angles must be multiples of 2 pi / field.order().
  constexpr valuation(const real_numbers& symbols, const detail::number_field& field)
      : atoms_(symbols.atoms()), field_(field), pi_(symbols.head_of(symbols.pi)), ln_(symbols.ln.head()) {
    for (unsigned head = 0; head < symbols.symbol_count(); ++head) {
      const symbol& each = symbols.symbol_at(head);
      is_whole_[head] = each.values == domain::whole;
      definitions_[head] = symbols.definition_of(head);
      const std::optional<relation> asked = detail::relation_named(each.name);
      asks_[head] = asked.value_or(relation::zero);
      sources_[head] = definitions_[head] != nullptr ? (asked ? source::bracket : source::definition)
                       : each.arity == 0             ? source::variable
                                                     : source::table;
    }
    sources_[symbols.floor.head()] = source::floor;
    sources_[symbols.inverse.head()] = source::inverse;
    sources_[symbols.sin.head()] = source::sine;
    sources_[symbols.cos.head()] = source::cosine;
  }

  /// A number that is not rational has an inverse only if this is it.
  constexpr void let_inverse(const number& value) { inverse_ = value; }

  /// Empty if it takes a value that no table has, or a recursion below 0.
  constexpr std::optional<std::int64_t> whole_at(const function& f, std::int64_t first, std::int64_t second) {
    outside_ = false;
    const std::int64_t value = worked_out(f.head(), first, second).whole;
    return outside_ ? std::nullopt : std::optional(value);
  }
  constexpr bool has_value(const function& f, std::int64_t first, std::int64_t second,
                           const number& expected) {
    outside_ = false;
    const call& found = worked_out(f.head(), first, second);
    return !outside_ && found.real->plus(expected, -1).size == 0;
  }

 protected:
  constexpr bool holds(const fact& f) {
    if (atoms_.is_whole(f.excess)) return allows(f.is, whole_value(f.excess));
    logarithm_ = nullptr;
    const number plain = part_of(f.excess, ln_, 0);
    if (logarithm_ == nullptr) return allows(f.is, field_.sign(plain));
    const number times = rational(part_of(f.excess, ln_, 1));
    const auto argument = static_cast<std::uint64_t>(whole_value(logarithm_->first));
    return allows(f.is, sign_of_log_difference<std::int64_t>(
                            detail::checked_multiply(times.coefficients[0], plain.denominator), argument,
                            detail::checked_multiply(-rational(plain).coefficients[0], times.denominator)));
  }

  /// Where the atom stands in its table.
  constexpr std::int64_t place_of(const atom& found) {
    const table& t = tables_[found.head];
    if (t.wholes == nullptr && t.numbers == nullptr) throw input_error("a symbol has no value");
    const std::int64_t a = whole_value(found.first);
    const std::int64_t b = whole_value(found.second);
    if (a >= t.rows.first && a <= t.rows.last && b >= t.columns.first && b <= t.columns.last)
      return (a - t.rows.first) * (t.columns.last - t.columns.first + 1) + b - t.columns.first;
    outside_ = true;
    return 0;
  }

  /// A product with a factor of 0 is 0, even if another factor has no value.
  constexpr std::int64_t whole_value(const term& t) {
    std::int64_t sum = t.constant();
    for (const summand *at = t.begin(), *const end = t.end(); at != end && !outside_; ++at) {
      std::int64_t product = at->coefficient;
      bool lacks_factor = false;
      for (monomial rest = at->atoms; rest != 0 && product != 0; rest /= atom_base) {
        const std::int64_t value = whole_value(atoms_.atom_at(rest));
        if (outside_) {
          lacks_factor = true;
          outside_ = false;
        } else if (__builtin_mul_overflow(product, value, &product)) {
          throw limit_error("a value is past 64 bits");
        }
      }
      outside_ = lacks_factor && product != 0;
      if (__builtin_add_overflow(sum, product, &sum)) throw limit_error("a value is past 64 bits");
    }
    if (t.denominator() != 1) throw input_error("an index is not whole");
    return sum;
  }

  constexpr std::int64_t whole_value(const atom& found) {
    const source from = sources_[found.head];
    if (from == source::variable && found.head == arguments_.first_head) return arguments_.first;
    if (from == source::variable && found.head == arguments_.second_head) return arguments_.second;
    if (from == source::floor) return floor_of(found.first);
    if (from == source::bracket) return allows(asks_[found.head], sign_of(found.first)) ? 1 : 0;
    if (from == source::definition) {
      const call& value = worked_out(found.head, whole_value(found.first), whole_value(found.second));
      if (value.real != nullptr) throw input_error("a symbol has no whole value");
      return value.whole;
    }
    const std::int64_t* const wholes = tables_[found.head].wholes;
    if (wholes == nullptr) throw input_error("a symbol has no whole value");
    return wholes[from == source::variable ? 0 : place_of(found)];
  }

  constexpr const call& worked_out(unsigned head, std::int64_t first, std::int64_t second) {
    if (outside_) return no_value_;
    const call*& newest =
        calls_[static_cast<std::uint64_t>((first * 67 + second) * 31 + head) % calls_.size()].newest;
    for (const call* at = newest; at != nullptr; at = at->older) {
      if (at->first == first && at->second == second && at->head == head) return *at;
    }
    const kernel::checked_definition& known = *definitions_[head];
    const bool recurs = known.clauses.size == 2;
    outside_ = recurs && first < 0;
    // A compiler allows few nested calls, so a long recursion is climbed in stages.
    if (recurs && first > 16) worked_out(head, first - 16, second);
    const arguments outer = arguments_;
    const term* const variables = known.variables.items;
    arguments_ = {atoms_.atom_at(variables[0].begin()->atoms).head,
                  known.variables.size == 2 ? atoms_.atom_at(variables[1].begin()->atoms).head
                                            : vocabulary::most_symbols,
                  recurs ? first - 1 : first, second};
    const term& body = recurs && first == 0 ? known.base : known.body;
    call made{head, first, second};
    if (is_whole_[head]) {
      made.whole = whole_value(body);
    } else {
      made.real = &(*numbers_.take(1) = value_of(body));
    }
    arguments_ = outer;
    if (outside_) return no_value_;
    made.older = newest;
    return *(newest = &(*call_store_.take(1) = made));
  }

  constexpr number value_of(const term& t) { return part_of(t, vocabulary::most_symbols, 0); }

  constexpr std::int64_t sign_of(const term& t) {
    return atoms_.is_whole(t) ? whole_value(t) : field_.sign(value_of(t));
  }

  /// The term as a fraction, with 1 for pi. Empty unless it is made of whole atoms and their inverses, and
  /// each summand has pi this many times. Angles and most floors are, and so need no field.
  constexpr std::optional<ratio> ratio_of(const term& t, unsigned pis) {
    if (pis != 0 && t.constant() != 0) return std::nullopt;
    ratio sum{t.constant(), 1};
    for (const summand *at = t.begin(), *const end = t.end(); at != end; ++at) {
      ratio product{at->coefficient, 1};
      unsigned found = 0;
      for (monomial rest = at->atoms; rest != 0; rest /= atom_base) {
        const atom& factor = atoms_.atom_at(rest);
        if (factor.head == pi_) {
          ++found;
        } else if (is_whole_[factor.head]) {
          product.above = detail::checked_multiply(product.above, whole_value(factor));
        } else if (sources_[factor.head] == source::inverse && atoms_.is_whole(factor.first)) {
          product.below = detail::checked_multiply(product.below, divisor(factor.first));
        } else {
          return std::nullopt;
        }
      }
      if (found != pis) return std::nullopt;
      sum = sum.above == 0 ? product
                           : ratio{detail::checked_add(detail::checked_multiply(sum.above, product.below),
                                                       detail::checked_multiply(product.above, sum.below)),
                                   detail::checked_multiply(sum.below, product.below)};
    }
    return ratio{sum.above, detail::checked_multiply(sum.below, t.denominator())};
  }

  constexpr std::int64_t floor_of(const term& t) {
    if (const std::optional<ratio> exact = ratio_of(t, 0))
      return exact->above / exact->below - (exact->above % exact->below < 0 ? 1 : 0);
    const number value = value_of(t);
    std::int64_t floor = 0;
    while (field_.sign(value.plus(number::of(floor), -1)) < 0) --floor;
    while (field_.sign(value.plus(number::of(floor + 1), -1)) >= 0) ++floor;
    return floor;
  }

  constexpr std::int64_t divisor(const term& whole) {
    const std::int64_t value = whole_value(whole);
    if (value <= 0 && !outside_) throw input_error("only a positive number has an inverse");
    return outside_ ? 1 : value;
  }

  /// The term is A + B h, for h the atom with this head. Gives A for the power 0, and B for the power 1.
  constexpr number part_of(const term& t, unsigned head, unsigned power) {
    number sum = number::of(power == 0 ? t.constant() : 0, t.denominator());
    for (const summand& each : t) {
      std::int64_t times = each.coefficient;
      for (monomial rest = each.atoms; rest != 0 && times != 0; rest /= atom_base) {
        const atom& factor = atoms_.atom_at(rest);
        if (is_whole_[factor.head]) times = detail::checked_multiply(times, whole_value(factor));
      }
      std::optional<number> product;
      unsigned found = 0;
      for (monomial rest = each.atoms; rest != 0 && times != 0; rest /= atom_base) {
        const atom& factor = atoms_.atom_at(rest);
        if (factor.head == head) {
          note(factor, ++found);
        } else if (!is_whole_[factor.head]) {
          product = product ? field_.product(*product, value_of(factor)) : value_of(factor);
        }
      }
      if (found == power && times != 0)
        sum = sum.plus(product ? *product : number::of(1), times, t.denominator());
    }
    return sum;
  }

  constexpr void note(const atom& logarithm, unsigned power) {
    if (power > 1 || (logarithm_ != nullptr && logarithm_ != &logarithm))
      throw input_error("a fact is not linear in one logarithm");
    logarithm_ = &logarithm;
  }

  constexpr const number& cosine(std::int64_t steps) {
    const number*& known =
        cosines_[static_cast<std::size_t>(steps % field_.order() + field_.order()) % field_.order()].value;
    if (known == nullptr) known = &(*numbers_.take(1) = field_.cos(steps));
    return *known;
  }

  constexpr number value_of(const atom& found) {
    const source from = sources_[found.head];
    if (from == source::sine) return cosine(steps_in(found.first) - field_.order() / 4);
    if (from == source::cosine) return cosine(steps_in(found.first));
    if (from == source::inverse) {
      if (atoms_.is_whole(found.first)) return number::of(1, divisor(found.first));
      if (field_.product(value_of(found.first), inverse_).plus(number::of(1), -1).size != 0)
        throw input_error("a number has no known inverse");
      return inverse_;
    }
    if (from == source::definition) {
      const call& value = worked_out(found.head, whole_value(found.first), whole_value(found.second));
      return outside_ ? number() : *value.real;
    }
    const std::int64_t at = place_of(found);
    const table& t = tables_[found.head];
    return t.wholes != nullptr ? number::of(t.wholes[at]) : t.numbers[at];
  }

  /// How many times 2 pi / order makes the angle.
  constexpr std::int64_t steps_in(const term& angle) {
    const std::optional<ratio> halves = ratio_of(angle, 1);
    if (!halves) throw input_error("an angle is no rational multiple of pi");
    const std::int64_t scaled = detail::checked_multiply<std::int64_t>(halves->above, field_.order() / 2);
    if (scaled % halves->below != 0) throw input_error("an angle is outside the field");
    return scaled / halves->below;
  }

  static constexpr number rational(const number& value) {
    if (value.size > 1) throw input_error("a factor of a logarithm is not rational");
    return value;
  }

  const atom_table& atoms_;
  const detail::number_field& field_;
  unsigned pi_;
  unsigned ln_;
  const kernel::checked_definition* definitions_[vocabulary::most_symbols] = {};
  table tables_[vocabulary::most_symbols] = {};
  detail::pool<std::int64_t> wholes_;
  detail::pool<number> numbers_;
  detail::pool<call> call_store_;
  /// A compiler pays for each bucket, and works out few values.
  detail::buffer<bucket> calls_{std::is_constant_evaluated() ? 1021U : 1048573U};
  source sources_[vocabulary::most_symbols] = {};
  relation asks_[vocabulary::most_symbols] = {};
  bool is_whole_[vocabulary::most_symbols] = {};
  /// The cosine of each step, once it has been needed.
  detail::buffer<known_cosine> cosines_{field_.order()};
  arguments arguments_;
  call no_value_;
  number inverse_;
  bool outside_ = false;
  const atom* logarithm_ = nullptr;
};

}  // namespace uhs::logic
