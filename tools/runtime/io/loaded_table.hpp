#pragma once

#include <uhs/core/alphabet.hpp>
#include <uhs/schemes/table_scheme.hpp>

namespace uhs {

struct loaded_table {
  table_scheme scheme;
  alphabet symbols;
};

}  // namespace uhs
