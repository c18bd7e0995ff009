#include "named_set.hpp"
#include "report.hpp"

namespace uhs::cli {

exit_status run_build(const request& asked) {
  detail::output_file out(asked.output);
  const word_set set = build_named_set(asked);
  report summary(set.shape());
  summary.add("size", set.size());
  publish_set(asked, set, asked.chosen_alphabet(), summary, out);
  return exit_status::holds;
}

}  // namespace uhs::cli
