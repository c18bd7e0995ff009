#include <uhs/runtime/survey.hpp>
#include <uhs/runtime/survey/estimate.hpp>

#include "ranks.hpp"
#include "report.hpp"

namespace uhs::cli {
namespace {

report estimate_report(const survey_job& job, std::uint64_t seed) {
  const survey_estimate found = estimate_survey(job, seed);
  report result(job.shape);
  result.add("estimate", true, "from a sample; not exact");
  result.add("about_nodes", found.search_nodes, fmt::format("{:.2g}", found.search_nodes));
  result.add("about_components", found.components, fmt::format("{:.2g}", found.components));
  if (job.goal == survey_goal::count) result.add("about_mds", found.sets, fmt::format("{:.2g}", found.sets));
  result.add(
      "core_seconds", found.core_seconds,
      fmt::format("{:.2g} ({} on one core)", found.core_seconds, detail::spell_duration(found.core_seconds)));
  return result;
}

void add_range_end(report& result, const std::string& key, const measured_set& end, const alphabet& symbols) {
  std::vector<std::string> words;
  end.words.for_each([&](word_code x) { words.push_back(symbols.spell(x, end.words.shape().w)); });
  result.add(key, end.path.value, fmt::format("{} words", end.path.value));
  result.add(key + "_set", words, fmt::format("{}", fmt::join(words, " ")));
}

void add_lengths(report& result, const length_histogram& histogram) {
  json lengths = json::object();
  result.line("remaining path", "sets");
  for (std::size_t n = 0; n < histogram.size(); ++n) {
    if (histogram[n] == 0) continue;
    lengths[std::to_string(n)] = histogram[n];
    result.line(fmt::format("{:>14}", n), std::to_string(histogram[n]));
  }
  result.set("lengths", lengths);
}

report survey_report(const request& asked, const survey_job& job, const survey_result& found) {
  report result(job.shape);
  if (!found.range) result.add("mds", to_decimal(found.census.sets));
  result.add("components", found.census.components);
  if (job.goal == survey_goal::lengths) add_lengths(result, found.lengths);
  if (found.range) {
    add_range_end(result, "least", found.range->least, asked.chosen_alphabet());
    add_range_end(result, "greatest", found.range->greatest, asked.chosen_alphabet());
  }
  return result;
}

exit_status run_survey(const request& asked, survey_goal goal) {
  const survey_job job{(asked.estimate ? detail::searchable : detail::surveyable)(asked.chosen_shape()), goal,
                       !asked.no_symmetry};
  const std::unique_ptr<ranks> world = join_ranks();
  if (world && !world->leads()) {
    if (!asked.estimate) world->follow(job);
    return exit_status::holds;
  }
  if (!asked.output.empty() && !asked.checkpoint.empty() &&
      std::filesystem::weakly_canonical(std::filesystem::absolute(asked.output)) ==
          std::filesystem::weakly_canonical(std::filesystem::absolute(asked.checkpoint))) {
    throw input_error("--output would overwrite the checkpoint");
  }
  detail::output_file out(asked.output);
  if (asked.estimate) {
    estimate_report(job, asked.seed).publish(asked, out);
    return exit_status::holds;
  }
  const survey_options options{asked.checkpoint, true};
  const survey_result found = world ? world->lead(job, options) : survey(job, options);
  if (found.resumed_units > 0)
    fmt::print(stderr, "uhs: {} of {} units came from the checkpoint\n", found.resumed_units, found.units);
  survey_report(asked, job, found).publish(asked, out);
  return exit_status::holds;
}

}  // namespace

exit_status run_count(const request& asked) {
  return run_survey(asked, asked.lengths ? survey_goal::lengths : survey_goal::count);
}

exit_status run_range(const request& asked) { return run_survey(asked, survey_goal::range); }

}  // namespace uhs::cli
