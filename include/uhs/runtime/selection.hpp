#pragma once

#include <algorithm>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include <tbb/task_group.h>

#include <uhs/runtime/sampler.hpp>
#include <uhs/runtime/sequence_reader.hpp>

namespace uhs {

/// Part of a stretch, with enough of its neighbours to tell all that any window selects in it.
struct text_part {
  std::string_view name;
  /// Of its first letter, in the record.
  std::uint64_t start = 0;
  letter_view text;
  /// The k-mers of `text` that are this part's own.
  std::size_t first = 0;
  std::size_t last = 0;
  bool ends_stretch = true;
};

/// Finds what a scheme selects in one part after another. Each thread needs its own. A scheme that is
/// not local needs its own too, which must see all the parts in turn.
class part_sampler {
 public:
  /// Ascending offsets into part.text. They last until the next call.
  std::span<const std::uint32_t> select(const sampler& scheme, const text_part& part) {
    scheme.mark_bits(part.text, marks_, held_, pool_);
    if (part.ends_stretch) held_ = {};
    if (const std::size_t most = part.text.size() + detail::list_slack; offsets_.size() < most)
      offsets_.resize(most);
    return {offsets_.data(), detail::list_marks(marks_.data(), part.first, part.last,
                                                static_cast<std::uint32_t>(part.first), offsets_.data())};
  }

 private:
  detail::held_anchor held_;
  detail::scratch_pool pool_;
  std::vector<std::uint64_t> marks_;
  std::vector<std::uint32_t> offsets_;
};

/// With `in_turn` one copy of a job gets all parts, in order, on the calling thread.
enum class part_order : std::uint8_t { any, in_turn };

/// Reads records on the calling thread, and has all threads work on batches of their parts. The parts, and
/// the order of the results, do not depend on the threads; memory does not follow the length of a record. Job
/// has work(const text_part&), which any thread calls for each part of a batch, and finish(), which the
/// calling thread calls after each batch, in order. The parts' views last until then. A Job is copied for
/// each batch in flight, and used again.
template <class Job>
class part_pipeline {
 public:
  part_pipeline(window_shape s, const alphabet& symbols, const Job& job, part_order order = part_order::any)
      : shape_(s), symbols_(symbols) {
    const unsigned threads = order == part_order::any ? thread_count() : 1;
    for (unsigned i = 0; i < (threads == 1 ? 1 : 3 * threads); ++i) batches_.emplace_back(job);
  }
  part_pipeline(const part_pipeline&) = delete;
  part_pipeline& operator=(const part_pipeline&) = delete;
  ~part_pipeline() {
    for (batch& one : batches_) {
      try {
        one.task.wait();
      } catch (...) {  // NOLINT(bugprone-empty-catch): another error is already on its way out.
      }
    }
  }

  /// Reads the present record.
  void add(sequence_stream& record) {
    const std::size_t window = shape_.window().w;
    const std::size_t overlap = window - 1 + shape_.w - 1;
    bool is_open = false;
    record.for_each_piece(
        symbols_, std::max(batch_letters / (1 + record.name().size() / 32), 16 * overlap + 1), overlap,
        [&](const stretch_piece& piece) {
          if (piece.text.size() < window && !is_open) return;
          has_met_window_ = true;
          batch& filling = batches_[next_];
          const std::size_t last = piece.text.size() + 1 - (piece.ends_stretch ? shape_.k : window);
          filling.parts.push_back(
              {filling.names.size(),
               record.name().size(),
               filling.text.size(),
               piece.text.size(),
               {{}, piece.start, {}, is_open ? shape_.w - 1 : 0, last, piece.ends_stretch}});
          filling.names += record.name();
          filling.text.insert(filling.text.end(), piece.text.begin(), piece.text.end());
          is_open = !piece.ends_stretch;
          // Whatever writes a name beside each selection needs room in proportion.
          filling.weight += piece.text.size() * (1 + record.name().size() / 32) + 64;
          if (filling.weight >= batch_letters) start_batch();
        });
  }

  /// After the last record.
  void finish() {
    for (std::size_t i = 0; i < batches_.size(); ++i) start_batch();
  }

  /// Whether some stretch so far was long enough for a window.
  bool has_met_window() const { return has_met_window_; }

 private:
  static constexpr std::size_t batch_letters = 1 << 16;

  struct stored_part {
    std::size_t name_start, name_size, text_start, text_size;
    text_part part;
  };
  struct batch {
    explicit batch(const Job& pattern) : job(pattern) {}
    Job job;
    letters text;
    std::string names;
    std::vector<stored_part> parts;
    std::size_t weight = 0;
    tbb::task_group task;
  };

  /// Hands on the batch that has been filled, and empties the oldest.
  void start_batch() {
    batch& full = batches_[next_];
    const auto work = [&full] {
      for (auto [name_start, name_size, text_start, text_size, part] : full.parts) {
        part.name = std::string_view(full.names).substr(name_start, name_size);
        part.text = letter_view(full.text).subspan(text_start, text_size);
        full.job.work(part);
      }
    };
    batches_.size() == 1 ? work() : full.task.run(work);
    next_ = (next_ + 1) % batches_.size();
    batch& oldest = batches_[next_];
    oldest.task.wait();
    if (!oldest.parts.empty()) oldest.job.finish();
    oldest.text.clear();
    oldest.names.clear();
    oldest.parts.clear();
    oldest.weight = 0;
  }

  window_shape shape_;
  alphabet symbols_;
  std::deque<batch> batches_;
  std::size_t next_ = 0;
  bool has_met_window_ = false;
};

}  // namespace uhs
