#include "report.hpp"

#include <algorithm>
#include <utility>

namespace uhs::cli {

void report::add(const std::string& key, json value, std::string_view shown) {
  std::string label = key;
  std::ranges::replace(label, '_', ' ');
  if (!shown.empty()) {
    line(label, shown);
  } else if (value.is_boolean()) {
    line(label, value.get<bool>() ? "yes" : "no");
  } else {
    line(label, value.is_string() ? value.get<std::string>() : value.dump());
  }
  set(key, std::move(value));
}

std::string report::render(bool as_json) const {
  return as_json ? object_.dump(-1, ' ', false, json::error_handler_t::replace) + "\n" : text_;
}

void publish_set(const request& asked, const word_set& set, const alphabet& symbols, const report& summary,
                 detail::output_file& out) {
  const bool integers = asked.format == "integers";
  const unsigned w = set.shape().w;
  if (asked.json && !asked.writes_to_file()) {
    // Streamed, since the words as JSON values would take far more memory than the set.
    std::string before = summary.render(true);
    before.replace(before.rfind('}'), std::string::npos, R"(,"words":[)");
    set.for_each([&](word_code x) {
      out.write(std::exchange(before, ",") + (integers ? json(x) : json(symbols.spell(x, w))).dump());
    });
    out.write("]}\n");
    return out.commit();
  }
  set.for_each([&](word_code x) { out.write((integers ? std::to_string(x) : symbols.spell(x, w)) + '\n'); });
  summary.publish_beside(asked, out);
}

}  // namespace uhs::cli
