#pragma once

#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include "request.hpp"

namespace uhs::cli {

inline word_set build_named_set(const request& asked) {
  const shape s = asked.chosen_shape();
  if (asked.name == "mykkeltveit") return mykkeltveit(s, asked.origin_pick());
  if (asked.name == "champarnaud") return champarnaud(s);
  return forbidden(s, asked.zeros);
}

}  // namespace uhs::cli
