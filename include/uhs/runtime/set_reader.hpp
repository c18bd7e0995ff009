#pragma once

#include <functional>
#include <string>
#include <vector>

#include <uhs/runtime/reader/collector.hpp>

namespace uhs {
namespace detail {

/// Feeds one file's words to the collector.
class set_file {
 public:
  set_file(line_reader lines, const set_hints& hints, word_collector& words)
      : lines_(std::move(lines)), hints_(hints), splitter_(hints.symbols), words_(words) {}

  void read() {
    const std::uint64_t before = words_.words_read();
    infer_layout();
    const bool plain = !layout_.fasta && layout_.delimiter == 0 && layout_.row_size == 0 &&
                       layout_.notation == set_notation::words;
    while (const std::optional<numbered_line> line = lines_.next()) {
      splitter_.split(line->text, fields_);
      if (fields_.empty() || is_header(*line)) continue;
      if (layout_.fasta) {
        read_fasta_line(*line);
      } else {
        at_line(line->number, [&] { read_row(*line); });
      }
      if (plain) words_.add_plain_lines(lines_);
    }
    end_record();
    if (words_.words_read() == before) lines_.fail(lines_.lines_read(), "no words");
  }

 private:
  void infer_layout() {
    std::optional<file_layout> found;
    while (!(found = layout_inference(lines_, hints_, splitter_).infer())) {
      if (lines_.unread().empty())
        lines_.fail(std::max<std::uint64_t>(lines_.lines_read(), 1),
                    "no words: the file is empty, or all comments");
      lines_.skip_unread();
    }
    layout_ = *found;
  }

  /// A header may come again where files were joined.
  bool is_header(const numbered_line& line) {
    if (headers_seen_ < layout_.headers.size()) {
      ++headers_seen_;
      words_.note(fmt::format("{}:{}: skipped the header {}", lines_.name(), line.number, quoted(line.text)));
      return true;
    }
    return std::ranges::find(layout_.headers, line.text) != layout_.headers.end();
  }

  template <class F>
  void at_line(std::uint64_t line, F&& f) {
    try {
      f();
    } catch (const input_error& error) {
      lines_.fail(line, error.what());
    } catch (const limit_error& error) {
      throw limit_error(fmt::format("{}:{}: {}", lines_.name(), line, error.what()));
    }
  }

  void read_row(const numbered_line& line) {
    if (layout_.delimiter != 0) {
      split_cells(line.text, layout_.delimiter, cells_);
      splitter_.split(layout_.column < cells_.size() ? cells_[layout_.column] : "", fields_);
      if (fields_.size() != 1)
        throw input_error(fmt::format("column {} should hold one word", layout_.column + 1));
    } else if (layout_.row_size != 0) {
      if (fields_.size() != layout_.row_size || !is_number(fields_[1]))
        throw input_error("expected a word and its count");
      fields_.resize(1);
    } else if (!layout_.numeric && !std::ranges::all_of(fields_, is_number)) {
      std::erase_if(fields_, is_number);
    }
    for (const std::string_view field : fields_) {
      if (layout_.notation == set_notation::integers) {
        words_.add_integer(field);
      } else {
        words_.add_word(field, lines_, line.number);
      }
    }
  }

  void read_fasta_line(const numbered_line& line) {
    if (fields_[0][0] == '>') {
      end_record();
      record_line_ = line.number;
      return;
    }
    if (record_.empty()) record_line_ = line.number;
    for (const std::string_view field : fields_) record_ += field;
    if (record_.size() > max_word_length) lines_.fail(record_line_, "this record is a sequence, not a k-mer");
  }

  void end_record() {
    if (record_line_ == 0) return;
    if (record_.empty()) lines_.fail(record_line_, "the record has no word");
    at_line(record_line_, [&] { words_.add_word(record_, lines_, record_line_); });
    record_.clear();
  }

  line_reader lines_;
  const set_hints& hints_;
  field_splitter splitter_;
  word_collector& words_;
  file_layout layout_;
  std::size_t headers_seen_ = 0;
  field_list fields_;
  field_list cells_;
  std::string record_;
  std::uint64_t record_line_ = 0;
};

}  // namespace detail

/// The union of set files, in any of the forms of docs/formats.md; "-" is standard input.
/// Throws input_error with the file, line and cause. peak_bytes(shape) is the memory that the caller's whole
/// job will need, so that one too large is refused at the first word.
inline loaded_set read_set(const std::vector<std::string>& paths, const set_hints& hints = {},
                           std::function<std::uint64_t(shape)> peak_bytes = detail::table_bytes) {
  if (paths.empty()) throw input_error("no set file was given");
  detail::word_collector words(hints, std::move(peak_bytes));
  for (const std::string& path : paths) {
    detail::set_file({detail::file_source(path), detail::display_name(path)}, hints, words).read();
  }
  return words.finish();
}

/// The same for a file's bytes in memory.
inline loaded_set parse_set(std::string_view bytes, const set_hints& hints = {},
                            std::function<std::uint64_t(shape)> peak_bytes = detail::table_bytes) {
  detail::word_collector words(hints, std::move(peak_bytes));
  detail::set_file({detail::memory_source(bytes), "text"}, hints, words).read();
  return words.finish();
}

}  // namespace uhs
