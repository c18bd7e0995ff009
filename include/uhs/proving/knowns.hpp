#pragma once

#include <initializer_list>

#include <uhs/logic/kernel.hpp>

/// Nothing in this folder is trusted: it searches, and the kernel checks what it finds.
namespace uhs::logic {

/// Where a function was called. A call that initialises a member directly gets the line of its class.
struct place {
  const char* file;
  unsigned line;

  // NOLINTNEXTLINE(google-explicit-constructor): a default argument of {} is to make one
  constexpr place(const char* in = __builtin_FILE(), unsigned at = __builtin_LINE()) : file(in), line(at) {}
};

/// One fact, or several, such as all the premises of a goal.
struct known : list<theorem> {
  constexpr known(const theorem& one) : list<theorem>{&one, 1} {}  // NOLINT: lists mix the two
  constexpr known(premises all) : list<theorem>(all) {}            // NOLINT
};

/// The facts that are handed to one step, in braces. It must not outlive that call.
struct knowns : list<known> {
  place where;

  constexpr knowns(place at = {}) : where(at) {}  // NOLINT: {} is no facts
  constexpr knowns(std::initializer_list<known> facts, place at = {})
      : list<known>{facts.begin(), facts.size()}, where(at) {}
};

}  // namespace uhs::logic
