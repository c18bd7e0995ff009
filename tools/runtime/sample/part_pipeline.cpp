#include <deque>
#include <string>
#include <vector>

#include <tbb/task_group.h>

#include <uhs/runtime/resources.hpp>
#include <uhs/runtime/selection.hpp>
#include <uhs/sampling/chunk.hpp>

namespace uhs {
namespace detail {

constexpr std::size_t batch_letters = 1 << 16;

/// The parts that one task works on.
struct part_batch {
  part_batch(window_shape s, part_job own_job) : w(s.w), job(std::move(own_job)), text(s, batch_letters) {}

  bool is_full() const { return text.is_full() || names.size() >= batch_letters; }

  /// As chunk::append.
  void append(letter_view& more, bool ends_stretch, chunk::cursor& at, std::string_view name) {
    text.append(more, ends_stretch, at);
    if (name_ends.size() < text.parts().size()) name_ends.push_back(names.append(name).size());
  }

  void work() const {
    for (std::size_t i = 0, name_start = 0; i < name_ends.size(); name_start = name_ends[i++]) {
      const chunk_part& part = text.parts()[i];
      job.work({std::string_view(names).substr(name_start, name_ends[i] - name_start), part.start,
                text.text().subspan(part.place, part.size), part.own_first(w), part.own_past(w),
                part.ends_stretch});
    }
  }

  void finish() {
    task.wait();
    if (!name_ends.empty()) job.finish();
    text.clear();
    names.clear();
    name_ends.clear();
  }

  unsigned w;
  part_job job;
  chunk text;
  /// That of each part's record, end to end.
  std::string names;
  std::vector<std::size_t> name_ends;
  tbb::task_group task;
};

}  // namespace detail

struct part_pipeline::ring {
  explicit ring(const alphabet& letters) : symbols(letters) {}

  detail::part_batch& filling() { return batches[next]; }

  /// Hands on the batch that has been filled, and empties the oldest.
  void turn() {
    detail::part_batch& full = filling();
    has_met_window = has_met_window || !full.name_ends.empty();
    batches.size() == 1 ? full.work() : full.task.run([&full] { full.work(); });
    next = (next + 1) % batches.size();
    filling().finish();
  }

  alphabet symbols;
  std::deque<detail::part_batch> batches;
  std::size_t next = 0;
  bool has_met_window = false;
};

part_pipeline::part_pipeline(window_shape s, const alphabet& symbols, part_order order,
                             const std::function<detail::part_job()>& copy_job)
    : ring_(std::make_unique<ring>(symbols)) {
  const unsigned threads = order == part_order::any ? thread_count() : 1;
  for (unsigned i = 0; i < (threads == 1 ? 1 : 3 * threads); ++i) ring_->batches.emplace_back(s, copy_job());
}

part_pipeline::~part_pipeline() {
  for (detail::part_batch& one : ring_->batches) {
    try {
      one.task.wait();
    } catch (...) {  // NOLINT(bugprone-empty-catch): another error is already on its way out.
    }
  }
}

void part_pipeline::add(sequence_stream& record) {
  detail::chunk::cursor at{0};
  bool is_open = false;
  record.for_each_piece(ring_->symbols, detail::batch_letters / 4, [&](const stretch_piece& piece) {
    if (!std::exchange(is_open, !piece.ends_stretch)) {
      if (ring_->filling().is_full()) ring_->turn();
      at = {0, piece.start};
    }
    letter_view rest = piece.text;
    while (ring_->filling().append(rest, piece.ends_stretch, at, record.name()), !rest.empty()) {
      letter_view again = ring_->filling().text.overlap();
      const letters shared(again.begin(), again.end());
      ring_->turn();
      again = shared;
      ring_->filling().append(again, false, at, record.name());
    }
  });
}

void part_pipeline::finish() {
  for (std::size_t i = 0; i < ring_->batches.size(); ++i) ring_->turn();
}

bool part_pipeline::has_met_window() const { return ring_->has_met_window; }

}  // namespace uhs
