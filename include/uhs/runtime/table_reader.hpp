#pragma once

#include <optional>
#include <string>

#include <uhs/core/alphabet.hpp>
#include <uhs/runtime/reading_options.hpp>
#include <uhs/schemes/table_scheme.hpp>

namespace uhs {

struct loaded_table {
  table_scheme scheme;
  alphabet symbols;
};

/// Reads a scheme from a file with one window of w + k - 1 letters and its 0-based position per line.
/// Every window must be there. The alphabet is inferred if not given.
loaded_table read_table(const std::string& path, unsigned w, unsigned k = 1,
                        const std::optional<alphabet>& given = {}, const reading_options& options = {});

}  // namespace uhs
