#include "surveys.hpp"

#include <fmt/ranges.h>

#include "../kernels/surveys.hpp"
#include "../output/report.hpp"
#include "../process/messages.hpp"

namespace uhs::cli {
namespace {

report estimate_report(const survey_job& job, std::uint64_t seed) {
  const survey_estimate found = sample_survey(job, seed);
  report result(job.shape);
  result.add("estimate", true, "from a sample; not exact");
  result.add("about_nodes", found.search_nodes, fmt::format("{:.2g}", found.search_nodes));
  result.add("about_components", found.components, fmt::format("{:.2g}", found.components));
  if (job.goal == survey_goal::count) result.add("about_mds", found.sets, fmt::format("{:.2g}", found.sets));
  result.add("core_seconds", found.core_seconds,
             fmt::format("{:.2g} ({} on one core)", found.core_seconds, spell_duration(found.core_seconds)));
  return result;
}

void add_range_end(report& result, const std::string& key, const measured_set& end, const alphabet& symbols) {
  std::vector<std::string> words;
  end.words.for_each([&](word_code x) { words.push_back(symbols.spell(x, end.words.shape().w)); });
  result.add(key, end.path.value, fmt::format("{} words", end.path.value));
  result.add(key + "_set", words, fmt::format("{}", fmt::join(words, " ")));
}

void add_lengths(report& result, const length_histogram& histogram) {
  json::members lengths;
  result.line("remaining path", "sets");
  for (std::size_t n = 0; n < histogram.size(); ++n) {
    if (histogram[n] == 0) continue;
    lengths.emplace_back(std::to_string(n), histogram[n]);
    result.line(fmt::format("{:>14}", n), std::to_string(histogram[n]));
  }
  result.set("lengths", json::object(lengths));
}

report survey_report(const alphabet& symbols, const survey_job& job, const survey_result& found) {
  report result(job.shape);
  if (!found.range) result.add("mds", to_decimal(found.census.sets));
  result.add("components", found.census.components);
  if (job.goal == survey_goal::lengths) add_lengths(result, found.lengths);
  if (found.range) {
    add_range_end(result, "least", found.range->least, symbols);
    add_range_end(result, "greatest", found.range->greatest, symbols);
  }
  return result;
}

}  // namespace

option survey_pass_options::declare(option_list& list) {
  words.declare(list).required();
  const option resumed =
      list.text("--checkpoint", checkpoint, "Record finished work here, and resume from it").shown_as("FILE");
  list.flag("--no-symmetry", no_symmetry, "Solve every component, not one per orbit (a cross-check)");
  list.number("--split-for", cores, "Split the work as for N cores, to measure how it would scale");
  return list.flag("--estimate", estimate, "Only estimate the size and cost of the job, from a sample")
      .excludes(resumed);
}

exit_status run_survey(const survey_pass_options& asked, const common_options& common, survey_goal goal) {
  const survey_job job{asked.words.chosen_shape(), goal, !asked.no_symmetry};
  if (!asked.estimate) require_surveyable(job);
  const std::unique_ptr<mpi_world> world = join_mpi_world();
  if (world && !world->leads()) {
    if (!asked.estimate) help_with_survey(job, *world);
    return exit_status::holds;
  }
  const std::string checkpoint = asked.checkpoint == "-" ? "./-" : asked.checkpoint;
  if (overwrites(common.output, checkpoint) || overwrites("-", checkpoint))
    throw input_error("the output would overwrite the checkpoint");
  output_file out = common.open_output();
  if (asked.estimate) {
    estimate_report(job, common.seed).publish(common, out);
    return exit_status::holds;
  }
  const survey_result found = lead_survey(job, {checkpoint, true, asked.cores.value_or(1)}, world.get());
  if (found.resumed_units > 0)
    say(fmt::format("{} of {} units came from the checkpoint", found.resumed_units, found.units));
  survey_report(asked.words.chosen_alphabet(), job, found).publish(common, out);
  return exit_status::holds;
}

}  // namespace uhs::cli
