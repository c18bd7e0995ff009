#include "json.hpp"

#include <nlohmann/json.hpp>

namespace uhs::cli {

json::json(double value) : text_(nlohmann::json(value).dump()) {}

json::json(std::string_view text)
    : text_(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {}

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
  if (!text_.starts_with('"')) return text_;
  return nlohmann::json::parse(text_).get<std::string>();
}

}  // namespace uhs::cli
