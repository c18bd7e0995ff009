#include <cstring>
#include <limits>

#include <uhs/mds/enumerate.hpp>

#include "../output/report.hpp"

namespace uhs::cli {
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

struct enumerate_options {
  shape_options words;
  std::optional<std::uint64_t> limit;
  std::string format = "words";
  common_options common;

  void declare(option_list& list) {
    words.declare(list).required();
    list.number("--limit", limit, "Stop after N sets", 0);
    list.choice("--format", format, "How to write words", {"words", "integers"});
    common.declare(list);
  }
};

exit_status run(const enumerate_options& asked) {
  const shape s = detail::searchable(asked.words.chosen_shape());
  const alphabet symbols = asked.words.chosen_alphabet();
  output_file out = asked.common.open_output();
  const bool as_json = asked.common.json;
  const auto spell = [&](word_code x) {
    if (asked.format == "integers") return std::to_string(x);
    return as_json ? json(symbols.spell(x, s.w)).dump() : symbols.spell(x, s.w);
  };
  const set_formatter formatter(s, spell, as_json ? ',' : ' ');
  constexpr std::size_t batch_size = std::size_t{1} << 17;
  std::vector<char> batch(batch_size + formatter.room() + 2);
  char* end = batch.data();
  const auto flush = [&] {
    out.write({batch.data(), end});
    end = batch.data();
  };

  if (as_json)
    out.write(fmt::format(R"({{"sigma":{},"word_length":{},"alphabet":{},"sets":[)", s.sigma, s.w,
                          json(symbols.symbols()).dump()));
  const std::uint64_t limit = asked.limit.value_or(std::numeric_limits<std::uint64_t>::max());
  std::uint64_t written = 0;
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
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_enumerate(parser& commands) {
  commands.add<enumerate_options>(
      {"enumerate", "List every minimum decycling set, one per line", "-w 5 --limit 10"}, run);
}

}  // namespace uhs::cli
