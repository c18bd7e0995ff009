#pragma once

#include <string>

#include <nlohmann/json.hpp>

namespace uhs::cli {

/// Its keys stay in the order in which they were set.
using json = nlohmann::ordered_json;

/// On one line, with no line break. Bytes that are not UTF-8 are replaced.
std::string json_text(const json& value);

}  // namespace uhs::cli
