#include <uhs/mds/count.hpp>

#include "report.hpp"

namespace uhs::cli {

exit_status run_count(const request& asked) {
  const shape s = asked.chosen_shape();
  detail::output_file out(asked.output);
  const mds_census found = census(s);
  report result(s);
  result.add("mds", to_decimal(found.sets));
  result.add("components", found.components);
  if (asked.lengths) {
    const length_histogram histogram = mds_lengths(s);
    json lengths = json::object();
    result.line("remaining path", "sets");
    for (std::size_t n = 0; n < histogram.size(); ++n) {
      if (histogram[n] == 0) continue;
      lengths[std::to_string(n)] = histogram[n];
      result.line(fmt::format("{:>14}", n), std::to_string(histogram[n]));
    }
    result.set("lengths", lengths);
  }
  result.publish(asked, out);
  return exit_status::holds;
}

}  // namespace uhs::cli
