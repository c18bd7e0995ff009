#pragma once

#include <uhs/logic/kernel.hpp>

#include "refuses.hpp"

namespace uhs::proofs {
using namespace logic;

/// A kernel without axioms, for trying one rule.
struct trial : kernel {
  const term x = variable("x", domain::real);
  const term y = variable("y", domain::real);
  const term m = variable("m", domain::whole);
  const term n = variable("n", domain::whole);
  const function f = declare("f", domain::real);
  const function g = declare("g", domain::whole, 2);

  constexpr theorem at(const theorem& general, std::initializer_list<term> values) {
    return instance(general, {values.begin(), values.size()});
  }
};

/// Whether step(a new trial) gives true.
template <class Step>
constexpr bool passes(Step step) {
  trial k;
  return step(k);
}

/// Whether step(a new trial) stops the compiler. Each use stands beside a step that passes, so that it is the
/// one difference that is refused.
template <class Step>
constexpr bool is_refused(Step) {
  return refuses([] {
    trial k;
    Step{}(k);
  });
}

template <class T>
constexpr const T& first_of(list<T> items) {
  return items[0];
}
template <class T>
constexpr const T& last_of(list<T> items) {
  return items[items.size - 1];
}

constexpr bool gives(const theorem& found, const fact& expected) {
  return identical(found.conclusion(), expected);
}

/// The hypotheses of a theorem, of the first 64, as bits.
constexpr std::uint64_t hypotheses_of(const theorem& found) {
  std::uint64_t bits = 0;
  for (unsigned h = 0; h < 64; ++h) bits |= std::uint64_t{found.rests_on(h)} << h;
  return bits;
}

}  // namespace uhs::proofs
