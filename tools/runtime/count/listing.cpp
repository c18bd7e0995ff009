#include <cstring>
#include <limits>
#include <string>
#include <vector>

#include <fmt/format.h>

#include <uhs/mds/enumerate.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/set_writer.hpp>

#include "../io/json_text.hpp"
#include "job.hpp"

namespace uhs {
namespace {

/// Writes sets as lists of words, each followed by a separator. Text is prepared for every value of each byte
/// of the set's bit table, so a set costs one short copy per byte.
class set_formatter {
 public:
  template <class Spell>
  set_formatter(shape s, Spell spell, char separator) {
    for (word_code first = 0; first < (word_count(s) + 63) / 64 * 64; first += 8) {
      for (unsigned value = 0; value < 256; ++value) {
        const auto start = static_cast<std::uint32_t>(text_.size());
        detail::for_each_bit(value, [&](unsigned bit) { text_ += spell(first + bit) + separator; });
        pieces_.push_back({start, static_cast<std::uint32_t>(text_.size()) - start});
      }
      longest_ += pieces_.back().size;
    }
    text_.append(stride, ' ');
  }

  /// The room that format() may write to.
  std::size_t room() const { return longest_ + stride; }

  char* format(const word_set& set, char* to) const {
    const piece* pieces = pieces_.data();
    const char* const text = text_.data();
    for (const std::uint64_t limb : set.limbs()) {
#pragma GCC unroll 8
      for (unsigned shift = 0; shift < 64; shift += 8, pieces += 256) {
        const piece p = pieces[limb >> shift & 0xff];
        std::memcpy(to, text + p.start, stride);
        for (std::size_t at = stride; at < p.size; at += stride)
          std::memcpy(to + at, text + p.start + at, stride);
        to += p.size;
      }
    }
    return to;
  }

 private:
  struct piece {
    std::uint32_t start, size;
  };
  static constexpr std::size_t stride = 16;

  std::size_t longest_ = 0;
  std::string text_;
  std::vector<piece> pieces_;
};

}  // namespace

void write_every_mds(shape s, const alphabet& symbols, const listing_style& style, output_file& out) {
  const bool never_ends = necklace_count(detail::searchable(s)) > detail::most_surveyed_necklaces ||
                          detail::takes_days({s, survey_goal::lengths, false});
  if (never_ends && !style.limit && out.appears_on_commit())
    throw limit_error(describe(s) + " has more sets than a file can hold; give --limit");
  const bool as_json = style.as_json;
  const auto spell = [&](word_code x) {
    if (style.notation == set_notation::integers) return std::to_string(x);
    return as_json ? detail::json_quoted(symbols.spell(x, s.w)) : symbols.spell(x, s.w);
  };
  const set_formatter formatter(s, spell, as_json ? ',' : ' ');
  constexpr std::size_t batch_size = std::size_t{1} << 17;
  std::vector<char> batch(batch_size + formatter.room() + 2);
  char* end = batch.data();
  std::uint64_t written = 0;
  progress_line progress;
  const auto flush = [&] {
    if (style.limit > 0U)
      progress.update_evenly(static_cast<double>(written) / static_cast<double>(*style.limit));
    out.write({batch.data(), end});
    end = batch.data();
  };

  if (as_json)
    out.write(fmt::format(R"({{"sigma":{},"word_length":{},"alphabet":{},"sets":[)", s.sigma, s.w,
                          detail::json_quoted(symbols.symbols())));
  const std::uint64_t limit = style.limit.value_or(std::numeric_limits<std::uint64_t>::max());
  for_each_mds(s, [&](const word_set& set) {
    if (limit == 0) return false;
    if (as_json && written > 0) *end++ = ',';
    if (as_json) *end++ = '[';
    end = formatter.format(set, end);
    end[-1] = as_json ? ']' : '\n';
    if (end >= batch.data() + batch_size) flush();
    return ++written < limit;
  });
  flush();
  if (as_json) out.write("]}\n");
}

}  // namespace uhs
