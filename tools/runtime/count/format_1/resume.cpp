#include "resume.hpp"

#include <mutex>

#include <uhs/mds/retiming.hpp>
#include <uhs/mds/symmetry.hpp>
#include <uhs/runtime/progress_line.hpp>
#include "../../system/machine.hpp"
#include "../all_pairs.hpp"
#include "../cut_distances.hpp"
#include "units.hpp"

namespace uhs::detail {
namespace {

/// One thread's tables.
class root_solver {
 public:
  root_solver(const cut_graph& graph, survey_goal goal)
      : graph_(graph), goal_(goal), distances_(graph), paths_(graph) {}

  void add(const cut_flags& root, unsigned weight, known_range known, survey_tally& tally) {
    if (goal_ != survey_goal::range)
      return tally.add_sets(graph_, goal_, root, count_members(graph_, root), weight);
    tally.census.components += weight;
    const buffer<unsigned> order = graph_.sinks_first(root);
    distances_.measure(root, order);
    tally.greatest.offer(paths_.solve(distances_), root, 1);
    const unsigned wanted = std::min(known.least, tally.least.path);
    const unsigned bound = paths_.least_at_least(wanted);
    if (bound > wanted) return;
    if (const unsigned least = retiming(graph_, root, order).least_path(bound, wanted); least <= wanted)
      tally.least.offer(least, root, -1);
  }

 private:
  const cut_graph& graph_;
  survey_goal goal_;
  cut_distances distances_;
  all_pairs_paths<std::uint16_t> paths_;
};

}  // namespace

survey_totals resume_format_1(const survey_job& job, const cut_graph& graph, checkpoint& log,
                              bool show_progress) {
  const std::vector<tree_address> units = split_into_units(graph);
  survey_totals total;
  std::vector<bool> finished(units.size());
  log.resume(job, fmt::format(" units={} plan={:016x}", units.size(), fingerprint(units)),
             [&](const std::string& line) {
               record_fields fields = record_fields::checked(line);
               const auto unit = fields.number<unsigned>();
               const survey_tally tally = fields.tally(graph);
               if (!fields.is_sound() || unit >= units.size() || finished[unit]) return;
               finished[unit] = true;
               total.add(tally);
             });
  total.resumed_units = total.units;

  const symmetry_group group(job.shape);
  progress_line progress({}, show_progress);
  std::mutex mutex;
  std::size_t next = 0;
  run_tasks(thread_count(), [&](std::size_t) {
    root_solver solver(graph, job.goal);
    with_search_tree(graph, search_for::roots, [&](auto& tree) {
      tree_cursor cursor(tree);
      for (std::unique_lock lock(mutex); next < units.size() && !has_other_task_failed();) {
        const std::size_t unit = next++;
        if (finished[unit]) continue;
        const known_range known = total.tally.known();
        lock.unlock();
        const stopwatch clock;
        survey_tally tally;
        auto visit = [&](const cut_flags& root) {
          if (const unsigned weight = job.symmetry ? group.weight_of(root) : 1; weight != 0)
            solver.add(root, weight, known, tally);
          return true;
        };
        tree.for_each_leaf(cursor.go_to(units[unit]), visit);
        tally.microseconds = static_cast<std::uint64_t>(clock.seconds() * 1e6);
        lock.lock();
        log.record(with_checksum(fmt::format("{} {}", unit, tally_text(tally))));
        total.add(tally);
        progress.update(static_cast<double>(total.units) / static_cast<double>(units.size()));
      }
    });
  });
  return total;
}

}  // namespace uhs::detail
