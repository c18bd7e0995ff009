#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <uhs/runtime/reader/line_reader.hpp>

namespace uhs::detail {

/// Whatever a set file holds besides words. Text is passed over only through this, so a note names all of it.
class skipped_text {
 public:
  explicit skipped_text(std::string file) : file_(std::move(file)) {}

  void header(const numbered_line& line) {
    notes_.push_back(fmt::format("{}:{}: skipped the header {}", file_, line.number, in_quotes(line.text)));
  }

  /// `what` has {} where a plural takes its s.
  void add(std::string_view what, std::uint64_t line, std::string_view text) {
    const auto known = std::ranges::find(kinds_, what, &kind::what);
    if (known != kinds_.end()) {
      ++known->count;
    } else {
      kinds_.push_back({std::string(what), line, in_quotes(text), 1});
    }
  }
  void comment(std::uint64_t line, std::string_view text) { add("comment{}", line, text); }
  void value(std::uint64_t line, std::string_view text) { add("value{} beside the words", line, text); }

  std::vector<std::string> notes() const {
    std::vector<std::string> all = notes_;
    for (const kind& k : kinds_) {
      std::string what = k.what;
      what.replace(what.find("{}"), 2, k.count == 1 ? "" : "s");
      all.push_back(fmt::format("{}:{}: ignored {} {}{} {}", file_, k.first_line, k.count, what,
                                k.count == 1 ? ":" : ", the first", k.first_text));
    }
    return all;
  }

 private:
  struct kind {
    std::string what;
    std::uint64_t first_line;
    std::string first_text;
    std::uint64_t count;
  };

  std::string file_;
  std::vector<std::string> notes_;
  std::vector<kind> kinds_;
};

}  // namespace uhs::detail
