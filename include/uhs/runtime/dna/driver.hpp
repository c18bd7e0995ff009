#pragma once

#include <uhs/runtime/dna/collector.hpp>

namespace uhs::detail {

/// What dna_sampler does whatever its scheme: it fills chunks, has them marked, and collects the selections.
/// A Kernel has mark(rule, text, target), and if it has windows, list(rule, text, choices).
class chunk_driver {
 public:
  chunk_driver(const sampling_options& asked, bool has_windows)
      : rule_(rule_of(asked, has_windows)),
        shape_{4, rule_.w, asked.k},
        lists_choices_(asked.with_super_kmers || rule_.is_robust()),
        chunk_(shape_),
        marks_(mark_words(chunk_.capacity())),
        counted_(marks_.size()),
        choices_(lists_choices_ ? chunk_.capacity() : 0),
        collector_(asked, shape_) {}

  const window_rule& rule() const { return rule_; }

  /// Also clears up after a call that threw.
  void start() {
    chunk_.clear();
    collector_.clear();
    reads_ = 0;
  }

  template <class Kernel>
  void add(const Kernel& kernel, std::string_view text) {
    add(kernel, text, text.size());
  }
  template <class Kernel>
  void add(const Kernel& kernel, const packed_dna& text) {
    if (const std::size_t held = 4 * text.bytes.size(); text.first > held || text.size > held - text.first)
      throw input_error("the packed text goes on past its bytes");
    add(kernel, text, text.size);
  }

  template <class Kernel>
  batch_selections finish(const Kernel& kernel) {
    sample_chunk(kernel);
    return collector_.finish(reads_);
  }

 private:
  template <class Kernel, class Text>
  void add(const Kernel& kernel, const Text& text, std::size_t size) {
    if (size > ~std::uint32_t{0})
      throw limit_error("positions have 32 bits, so a text is limited to 2^32 - 1 letters");
    collector_.expect_read(size);
    for (chunk::cursor at{reads_++}; at.next < size;) {
      if (chunk_.is_full()) sample_chunk(kernel);
      chunk_.take(text, at);
    }
  }

  template <class Kernel>
  [[gnu::noinline]] void sample_chunk(const Kernel& kernel) {
    const std::size_t first = chunk_.parts().empty() ? 0 : chunk_.parts().front().place;
    const letter_view text = chunk_.text().subspan(first);
    std::fill_n(marks_.data(), mark_words(chunk_.text().size()), 0);
    if (!chunk_.parts().empty() && text.size() >= shape_.window().w) {
      if (!lists_choices_) {
        kernel.mark(rule_, text, {marks_.data(), first, counted_windows()});
      } else if constexpr (requires { &Kernel::list; }) {
        kernel.list(rule_, text, choices_.data() + first);
        settle_parts();
      }
    }
    collector_.collect(chunk_, marks_.data(), choices_.data());
    chunk_.clear();
  }

  std::size_t windows_in(const chunk_part& part) const { return part.size + 1 - shape_.window().w; }

  void settle_parts() {
    for (const chunk_part& part : chunk_.parts()) {
      if (part.starts_stretch) held_ = {};
      settle_choices(rule_, {choices_.data() + part.place, windows_in(part)}, held_,
                     {marks_.data(), part.place});
    }
  }

  /// Null if the text is all one part.
  const std::uint64_t* counted_windows() {
    const chunk_part& front = chunk_.parts().front();
    if (front.place + front.size == chunk_.text().size()) return nullptr;
    std::fill_n(counted_.data(), mark_words(chunk_.text().size()), 0);
    for (const chunk_part& part : chunk_.parts()) {
      for (std::size_t i = 0, count = windows_in(part); i < count; i += 64)
        add_marks(counted_.data(), part.place + i,
                  ~std::uint64_t{0} >> (64 - std::min<std::size_t>(64, count - i)));
    }
    return counted_.data();
  }

  window_rule rule_;
  window_shape shape_;
  bool lists_choices_;
  chunk chunk_;
  buffer<std::uint64_t> marks_;
  buffer<std::uint64_t> counted_;
  buffer<window_choice> choices_;
  held_anchor held_;
  selection_collector collector_;
  std::size_t reads_ = 0;
};

}  // namespace uhs::detail
