#pragma once

#include <string>
#include <string_view>

namespace uhs::detail {

/// A string as JSON, for output that is streamed. Bytes that are not UTF-8 are replaced.
std::string json_quoted(std::string_view text);

}  // namespace uhs::detail
