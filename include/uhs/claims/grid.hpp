#pragma once

#include <cstdint>
#include <string_view>

#include <uhs/core/shape.hpp>
#include <uhs/core/vector.hpp>

namespace uhs {

/// The values first, first + step, ... up to last.
struct value_range {
  unsigned first = 0;
  unsigned last = 0;
  unsigned step = 1;

  constexpr detail::constexpr_vector<unsigned> values() const {
    detail::constexpr_vector<unsigned> all;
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

namespace detail {

constexpr std::string_view take_item(std::string_view& grid) {
  const std::string_view item = grid.substr(0, grid.find(' '));
  grid.remove_prefix(item.size() + (item.size() < grid.size() ? 1 : 0));
  return item;
}

}  // namespace detail

/// The cells of a grid such as "2:1..8 3..4:2": items apart by a space, each sigmas:lengths.
constexpr detail::constexpr_vector<shape> cells_of(std::string_view grid) {
  detail::constexpr_vector<shape> cells;
  while (!grid.empty()) {
    const std::string_view item = detail::take_item(grid);
    const std::size_t colon = item.find(':');
    for (const unsigned sigma : parse_range(item.substr(0, colon)).values()) {
      for (const unsigned w : parse_range(item.substr(colon + 1)).values()) cells.push_back({sigma, w});
    }
  }
  return cells;
}

/// What the two numbers of a cell mean to a claim. d is the length of the forbidden word.
enum class grid_axes : std::uint8_t {
  sigma_and_w,
  sigma_and_d,
  /// The check does not read sigma.
  w_alone,
  /// Nor does this one, and a cell covers every greater w too.
  w_onwards
};

/// A grid in words: "sigma = 2, w = 1..8; sigma = 3..4, w = 2..6 by 2", "w = 1..5, 9" or "every w >= 21".
/// It is no std::string, which Clang cannot evaluate with libstdc++ 12.
constexpr detail::constexpr_vector<char> spelled_grid(std::string_view grid, grid_axes axes) {
  detail::constexpr_vector<char> text;
  const auto put = [&](std::string_view part) {
    for (const char c : part) {
      if (c != '/') text.push_back(c);
      for (const char* step = " by "; c == '/' && *step != 0; ++step) text.push_back(*step);
    }
  };
  const bool with_sigma = axes == grid_axes::sigma_and_w || axes == grid_axes::sigma_and_d;
  for (std::string_view previous; !grid.empty();) {
    const std::string_view item = detail::take_item(grid);
    const std::string_view sigmas = item.substr(0, item.find(':'));
    if (!text.empty() && (!with_sigma || sigmas == previous)) {
      put(", ");
    } else {
      if (with_sigma) {
        put(text.empty() ? "sigma = " : "; sigma = ");
        put(sigmas);
        put(", ");
      }
      put(axes == grid_axes::w_onwards ? "every w >= " : axes == grid_axes::sigma_and_d ? "d = " : "w = ");
    }
    put(item.substr(sigmas.size() + 1));
    previous = sigmas;
  }
  return text;
}

}  // namespace uhs
