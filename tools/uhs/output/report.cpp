#include "report.hpp"

#include <algorithm>
#include <utility>

namespace uhs::cli {

void report::add(const std::string& key, json value, std::string_view shown) {
  std::string label = key;
  std::ranges::replace(label, '_', ' ');
  line(label, shown.empty() ? value.shown() : std::string(shown));
  set(key, std::move(value));
}

std::string report::render(bool as_json) const {
  return as_json ? json::object(fields_).dump() + "\n" : text_;
}

}  // namespace uhs::cli
