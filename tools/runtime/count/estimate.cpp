#include <algorithm>
#include <cmath>

#include <uhs/core/random.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/survey.hpp>

#include "leaf_sampler.hpp"
#include "worker.hpp"

namespace uhs {
namespace detail {
namespace {

struct survey_trial {
  survey_tally seen;
  std::uint64_t steps = 0;
};

/// Works on scattered units for about `seconds`, or up to `patience` to reach a component.
survey_trial try_survey(const survey_job& job, double seconds, double patience, std::uint64_t seed) {
  const survey_plan plan(job);
  random_stream random(seed);
  survey_trial trial;
  with_worker(plan, [&](auto& worker) {
    std::vector<unit_address> waiting(1);
    survey_tally& seen = trial.seen;
    while (!waiting.empty() && static_cast<double>(seen.microseconds) <
                                   1e6 * (seen.census.components == 0 ? patience : seconds)) {
      std::swap(waiting[random.below(waiting.size())], waiting.back());
      const assignment given{std::move(waiting.back()), 4000, seen.known()};
      waiting.pop_back();
      const finished_unit done = worker.work(given);
      seen.add(done.tally);
      done.for_each_part([&](const unit_address& part, bool is_done) {
        if (!is_done) waiting.push_back(part);
      });
    }
    trial.steps = worker.steps();
  });
  return trial;
}

/// Nothing, past the limit of the search. Where a survey can be run, its cost is worth a longer wait.
survey_trial trial_for(const survey_job& job, const estimate_options& options) {
  if (node_count(job.shape) > max_search_nodes) return {};
  const double patience = necklace_count(job.shape) <= most_surveyed_necklaces ? 60 : 4;
  if (!options.seconds) return try_survey(job, 1, patience, options.seed);
  return try_survey(job, std::min(1.0, *options.seconds / 20), std::min(patience, *options.seconds / 5),
                    options.seed);
}

void scale_cost(const survey_trial& trial, survey_estimate& estimate) {
  if (trial.seen.census.components == 0) return;
  const double scale = estimate.components / static_cast<double>(trial.seen.census.components);
  estimate.search_nodes = scale * static_cast<double>(std::max<std::uint64_t>(trial.steps, 1));
  estimate.core_seconds = scale * static_cast<double>(trial.seen.microseconds + 1) / 1e6;
}

bracketed_estimate exact_estimate(const survey_job& job) {
  const survey_trial whole = try_survey(job, HUGE_VAL, HUGE_VAL, 0);
  survey_estimate about{0, static_cast<double>(whole.seen.census.components),
                        static_cast<double>(whole.seen.census.sets), 0};
  scale_cost(whole, about);
  return {about, {about.components, about.components, true}, {about.sets, about.sets, true}};
}

bool has_few_components(const cut_graph& graph, leaf_sampler& roots) {
  constexpr std::size_t few = 300;
  if (graph.nodes > 64) return false;
  const population_count all = roots.once(8 * few);
  return all.is_exact && all.leaves <= few;
}

shape estimable(const survey_job& job, const estimate_options& options) {
  if (job.goal == survey_goal::lengths || options.width == 0U || !(options.seconds.value_or(1) > 0))
    throw input_error("only a count or a range can be estimated, from a sample of at least 1, in some time");
  validate(job.shape);
  if (!has_at_most({job.shape.sigma, job.shape.w - 1}, max_estimate_nodes))
    throw limit_error(describe(job.shape) + " is past the limit for an estimate, sigma^(w-1) <= 1024");
  return job.shape;
}

/// It takes about as long at every large shape.
std::size_t usual_estimate_width(shape s) {
  const std::uint64_t cost = necklace_count(s) * (node_count(s) * s.w + 2 * necklace_count(s));
  return std::clamp<std::uint64_t>(2'400'000'000 / cost, 8 * leaf_sampler::usual_runs, 60000);
}

}  // namespace
}  // namespace detail

bracketed_estimate estimate_with_intervals(const survey_job& job, const estimate_options& options) {
  const stopwatch clock;
  progress_line progress;
  progress.ends_within(options.seconds);
  const detail::cut_graph graph(detail::estimable(job, options));
  const auto sample = [&](detail::leaf_sampler& sampler, double share) {
    if (options.seconds) return sampler.within(share * (*options.seconds - clock.seconds()));
    const double width = options.width ? static_cast<double>(*options.width)
                                       : share * static_cast<double>(detail::usual_estimate_width(job.shape));
    return sampler.with_width(static_cast<std::size_t>(std::ceil(width / detail::leaf_sampler::usual_runs)));
  };
  detail::leaf_sampler roots(graph, detail::search_for::roots, options.seed);
  if (detail::has_few_components(graph, roots)) return detail::exact_estimate(job);
  const detail::survey_trial trial = detail::trial_for(job, options);

  const detail::run_summary components = sample(roots, job.goal == survey_goal::count ? 0.25 : 1);
  detail::run_summary sets;
  if (job.goal == survey_goal::count) {
    detail::leaf_sampler every_set(graph, detail::search_for::every_set, options.seed);
    sets = sample(every_set, 1);
  }
  if (components.mean == 0 && sets.mean == 0)
    throw limit_error("no sample reached a set; try another seed, or more time");
  bracketed_estimate found{{0, components.mean, sets.mean, 0}, components.interval, sets.interval};
  detail::scale_cost(trial, found.about);
  return found;
}

}  // namespace uhs
