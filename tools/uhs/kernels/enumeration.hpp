#pragma once

#include <cstdint>
#include <optional>

#include <uhs/core/alphabet.hpp>
#include <uhs/runtime/safe_output.hpp>

namespace uhs::cli {

struct listing_style {
  bool as_json = false;
  bool as_integers = false;
  std::optional<std::uint64_t> limit;
};

/// One minimum decycling set a line, or one JSON object.
void write_every_mds(shape s, const alphabet& symbols, const listing_style& style, output_file& out);

}  // namespace uhs::cli
