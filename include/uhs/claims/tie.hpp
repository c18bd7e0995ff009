#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

#include <uhs/claims/verdict.hpp>
#include <uhs/proving/interpretation.hpp>
#include <uhs/proving/theory.hpp>

namespace uhs::claims {

/// Ties a theory to words. It evaluates the very statements that the kernel reasons from, on values that the
/// library gives, and also the results if the theory has any. That shows that the hypotheses describe the
/// library's sets, and that they can be met. It also works out the checked definitions, and compares them
/// with the library's functions.
class tie {
  // Clang evaluates a member template only if it is defined before its first use.
  template <class Visit>
  constexpr void for_each_statement(Visit&& visit) const {
    for (const logic::definition& each : theory_.definitions()) {
      for (const logic::theorem& clause : each) visit(clause.says(), each.name);
    }
    for (const logic::result& each : theory_.results()) {
      for (const logic::theorem& part : each) visit(part.says(), each.title.id);
    }
  }

 public:
  constexpr explicit tie(const logic::theory& described) : theory_(described) {}

  /// Each statement must hold of these values. A case is named by its first variable.
  constexpr void add(logic::interpretation& values) {
    std::size_t number = 0;
    for_each_statement([&](const logic::statement& says, std::string_view name) {
      if (number == instances_.size()) instances_.push_back(0);
      std::uint64_t& instances = instances_[number++];
      const std::string_view variable =
          says.variables().size == 0 ? "" : theory_.symbol_at(theory_.head_of(says.variables()[0])).name;
      values.for_each_instance(says, [&](std::int64_t value, bool holds) {
        ++instances;
        if (!holds && !found_.failure)
          found_.failure = {{variable, static_cast<std::uint64_t>(value)}, name, "", 1, 0};
      });
    });
  }

  /// The defined function must have the values that library(first, second) gives: whole, or of the field.
  template <class Library>
  constexpr void hold(logic::interpretation& values, const logic::function& f, logic::indices over,
                      logic::indices and_over, Library&& library) {
    for (std::int64_t first = over.first; first <= over.last; ++first) {
      for (std::int64_t second = and_over.first; second <= and_over.last && !found_.failure; ++second) {
        const claim_case at{"argument",
                            static_cast<std::uint64_t>(and_over.first == and_over.last ? first : second)};
        const std::string_view name = theory_.symbol_at(f.head()).name;
        const auto expected = library(first, second);
        ++found_.cases;
        if constexpr (std::is_integral_v<decltype(expected)>) {
          const std::optional<std::int64_t> actual = values.whole_at(f, first, second);
          if (actual != static_cast<std::int64_t>(expected))
            found_.failure = {at, name, "", static_cast<std::int64_t>(expected), actual.value_or(-1)};
        } else if (!values.has_value(f, first, second, expected)) {
          found_.failure = {at, name, "", 1, 0};
        }
      }
    }
  }
  template <class Library>
  constexpr void hold(logic::interpretation& values, const logic::function& f, logic::indices over,
                      Library&& library) {
    hold(values, f, over, {}, [&](std::int64_t first, std::int64_t) { return library(first); });
  }

  /// It fails too if the values, all taken together, never met the premises of some statement.
  constexpr verdict result() const {
    verdict total = found_;
    std::size_t number = 0;
    for_each_statement([&](const logic::statement&, std::string_view name) {
      const std::uint64_t instances = number < instances_.size() ? instances_[number] : 0;
      total.cases += instances;
      if (instances == 0 && !total.failure)
        total.failure = {{"instances of statement", number}, name, "at least ", 1, 0};
      ++number;
    });
    return total;
  }

 private:
  const logic::theory& theory_;
  detail::constexpr_vector<std::uint64_t> instances_;
  verdict found_;
};

}  // namespace uhs::claims
