#include "json_text.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

namespace uhs::detail {

std::string json_quoted(std::string_view text) {
  // Words and record names come by the million, and hardly ever need escapes.
  if (std::ranges::none_of(text, [](char c) { return c < ' ' || c > '~' || c == '"' || c == '\\'; }))
    return std::string(1, '"').append(text).append(1, '"');
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace uhs::detail
