#include "json.hpp"

#include <nlohmann/json.hpp>

namespace uhs::cli {

json::json(double value) : text_(nlohmann::json(value).dump()) {}

std::string json::escaped(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

json json::object(const members& fields) {
  json result;
  result.text_ = "{";
  for (const auto& [key, value] : fields)
    result.text_.append(result.text_.size() > 1 ? "," : "")
        .append(json(key).text_)
        .append(":")
        .append(value.text_);
  result.text_ += '}';
  return result;
}

std::string json::shown() const {
  if (text_ == "true" || text_ == "false") return text_ == "true" ? "yes" : "no";
  return text_.starts_with('"') ? unquoted_ : text_;
}

}  // namespace uhs::cli
