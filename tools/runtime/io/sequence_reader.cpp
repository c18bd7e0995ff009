#include <uhs/runtime/sequence_reader.hpp>

#include <utility>

#include "letter_coder.hpp"
#include "record_stream.hpp"

namespace uhs {

struct sequence_stream::source {
  source(detail::byte_source bytes, std::string name, const reading_options& options)
      : records(std::move(bytes), std::move(name), options) {}

  detail::record_stream records;
  std::optional<detail::letter_coder> coder;
  std::string coded;
  letters held;
};

sequence_stream::sequence_stream(const std::string& path, const reading_options& options)
    : sequence_stream(detail::file_source(path), detail::display_name(path), options) {}

sequence_stream::sequence_stream(byte_reader bytes, std::string name, const reading_options& options)
    : sequence_stream(std::make_unique<source>(std::move(bytes), std::move(name), options)) {
  source_->records.require_record();
}

sequence_stream::sequence_stream(std::unique_ptr<source> opened) : source_(std::move(opened)) {}
sequence_stream::sequence_stream(sequence_stream&&) noexcept = default;
sequence_stream& sequence_stream::operator=(sequence_stream&&) noexcept = default;
sequence_stream::~sequence_stream() = default;

std::optional<sequence_stream> sequence_stream::unless_empty(const std::string& path,
                                                             const reading_options& options) {
  return unless_empty(detail::file_source(path), detail::display_name(path), options);
}

std::optional<sequence_stream> sequence_stream::unless_empty(byte_reader bytes, std::string name,
                                                             const reading_options& options) {
  sequence_stream opened(std::make_unique<source>(std::move(bytes), std::move(name), options));
  return opened.next() ? std::optional(std::move(opened)) : std::nullopt;
}

bool sequence_stream::next() { return source_->records.next_record(); }
const std::string& sequence_stream::name() const { return source_->records.name(); }
std::string sequence_stream::place() const { return source_->records.place(); }

std::string_view sequence_stream::peek_line() {
  const std::optional<std::string_view> text = source_->records.next_text();
  if (text) source_->records.put_back();
  return text.value_or("");
}

void sequence_stream::for_each_piece(const alphabet& symbols, std::size_t size,
                                     const std::function<void(const stretch_piece&)>& visit) {
  auto& [records, coder, coded, held] = *source_;
  if (!coder || coded != symbols.symbols()) coder.emplace(symbols);
  coded = symbols.symbols();
  std::uint64_t start = 0;
  std::size_t count = 0;
  bool is_open = false;
  const auto hand_on = [&](bool ends_stretch) {
    if (count > 0 || is_open) visit({start, {source_->held.data(), count}, ends_stretch});
    start += std::exchange(count, 0);
    is_open = !ends_stretch;
  };
  while (std::optional<std::string_view> text = records.next_text()) {
    if (held.size() < count + text->size()) held.resize(count + text->size() + count / 4);
    while (count += coder->take_letters(*text, held.data() + count), !text->empty()) {
      const std::size_t gap = coder->take_gap(*text);
      if (gap == 0) records.fail_in_text(coder->complaint(*text, start + count, name()));
      hand_on(true);
      start += gap;
    }
    if (count > 0 && count >= size) hand_on(false);
  }
  hand_on(true);
}

sequence_reader::sequence_reader(const std::string& path, const reading_options& options)
    : stream_(path, options) {
  read_text();
}

bool sequence_reader::next() {
  if (!stream_.next()) return false;
  read_text();
  return true;
}

void sequence_reader::for_each_stretch(const alphabet& symbols,
                                       const std::function<void(std::size_t, letter_view)>& visit) {
  const detail::letter_coder coder(symbols);
  letters& held = stream_.source_->held;
  held.resize(text_.size());
  std::size_t start = 0;
  for (std::string_view rest = text_; !rest.empty();) {
    const std::size_t size = coder.take_letters(rest, held.data() + start);
    const std::size_t gap = coder.take_gap(rest);
    if (gap == 0 && !rest.empty()) stream_.source_->records.fail(coder.complaint(rest, start + size, name()));
    if (size > 0) visit(start, letter_view(held.data() + start, size));
    start += size + gap;
  }
}

void sequence_reader::read_text() {
  text_.clear();
  while (const std::optional<std::string_view> more = stream_.source_->records.next_text()) text_ += *more;
}

}  // namespace uhs
