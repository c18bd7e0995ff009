#include <uhs/runtime/set_reader.hpp>

#include <functional>
#include <string>
#include <vector>

#include "from_source.hpp"
#include "header_set.hpp"
#include "json_set.hpp"
#include "plain_set.hpp"

namespace uhs {
namespace detail {

/// Each token of the file ends up as a member, as something that a note names, or as an error with its line.
/// A file that holds no word is an error unless `may_be_empty`.
void read_set_file(byte_source source, const std::string& name, const set_hints& hints,
                   reading_options options, bool may_be_empty, word_collector& words) {
  options.on_note = [&words](const std::string& note) { words.note(note); };
  line_reader lines(std::move(source), name, set_limits, options);
  const std::uint64_t before = words.words_read();
  lines.watch([&] { return line_reader::yield{words.distinct_words(), words.words_read() - before}; });
  skipped_text skipped(name);
  if (starts_generated_header(lines.unread())) {
    read_header_set(lines, words);
  } else if (starts_json(lines.ahead())) {
    json_set(lines, words, skipped).read();
  } else {
    plain_set(lines, hints, words, skipped).read();
  }
  for (std::string& note : skipped.notes()) words.note(std::move(note));
  if (words.words_read() > before) return;
  if (!may_be_empty) lines.fail(lines.lines_read(), "no words");
  words.note(name + ": no words");
}

loaded_members read_set_files(const std::vector<std::string>& paths, word_collector words,
                              const set_hints& hints, const reading_options& options) {
  if (paths.empty()) throw input_error("no set file was given");
  for (const std::string& path : paths)
    read_set_file(file_source(path), display_name(path), hints, options, paths.size() > 1, words);
  if (words.words_read() == 0)
    throw input_error(display_name(paths[0]) + ":1: no words, here or in the rest");
  loaded_members read = words.finish();
  for (const std::string& note : read.notes) options.note(note);
  return read;
}

loaded_set as_table(loaded_members read) {
  return {std::get<word_set>(std::move(read.words)), read.symbols, read.duplicates, std::move(read.notes)};
}

}  // namespace detail

loaded_set read_set(const std::vector<std::string>& paths, const set_hints& hints,
                    std::function<std::uint64_t(shape)> peak_bytes, const reading_options& options) {
  return detail::as_table(
      detail::read_set_files(paths, {hints, detail::storage::table, std::move(peak_bytes)}, hints, options));
}

loaded_members read_members(const std::vector<std::string>& paths, const set_hints& hints,
                            const reading_options& options) {
  return detail::read_set_files(paths, {hints, detail::storage::least_memory, [](shape) { return 0U; }},
                                hints, options);
}

loaded_set detail::set_in(byte_source source, const std::string& name, const set_hints& hints,
                          std::function<std::uint64_t(shape)> peak_bytes) {
  word_collector words(hints, storage::table, std::move(peak_bytes));
  read_set_file(std::move(source), name, hints, {}, false, words);
  return as_table(words.finish());
}

}  // namespace uhs
