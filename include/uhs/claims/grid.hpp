#pragma once

#include <string_view>
#include <vector>

#include <uhs/core/shape.hpp>

namespace uhs {

/// The values first, first + step, ... up to last.
struct value_range {
  unsigned first = 0;
  unsigned last = 0;
  unsigned step = 1;

  constexpr std::vector<unsigned> values() const {
    std::vector<unsigned> all;
    for (unsigned value = first; value <= last; value += step) all.push_back(value);
    return all;
  }
};

/// Reads "8", "2..20" or, with a step, "8..20/2".
constexpr value_range parse_range(std::string_view text) {
  std::size_t at = 0;
  bool sound = true;
  const auto number = [&] {
    const std::size_t start = at;
    unsigned value = 0;
    for (; at < text.size() && text[at] >= '0' && text[at] <= '9'; ++at)
      value = 10 * value + static_cast<unsigned>(text[at] - '0');
    sound = sound && at > start && at - start <= 9;
    return value;
  };
  const auto after = [&](std::string_view mark, unsigned otherwise) {
    if (!text.substr(at).starts_with(mark)) return otherwise;
    at += mark.size();
    return number();
  };
  value_range range{number(), 0, 1};
  range.last = after("..", range.first);
  range.step = after("/", 1);
  if (!sound || at != text.size() || range.last < range.first || range.step == 0) {
    throw input_error("'" + std::string(text) + "' is not a range such as 8 or 2..20");
  }
  return range;
}

/// The cells of a grid such as "2:1..8 3..4:2": items apart by a space, each sigmas:lengths.
constexpr std::vector<shape> cells_of(std::string_view grid) {
  std::vector<shape> cells;
  while (!grid.empty()) {
    const std::string_view item = grid.substr(0, grid.find(' '));
    grid.remove_prefix(item.size() + (item.size() < grid.size() ? 1 : 0));
    const std::size_t colon = item.find(':');
    for (const unsigned sigma : parse_range(item.substr(0, colon)).values()) {
      for (const unsigned w : parse_range(item.substr(colon + 1)).values()) cells.push_back({sigma, w});
    }
  }
  return cells;
}

}  // namespace uhs
