#pragma once

#include <cstdint>
#include <optional>

#include <uhs/core/alphabet.hpp>

namespace uhs {

enum class set_notation : std::uint8_t { words, integers };

/// What the user knows about a set's files. The reader infers the rest.
struct set_hints {
  std::optional<alphabet> symbols;
  std::optional<unsigned> w;
  std::optional<set_notation> notation;
};

}  // namespace uhs
