#include <uhs/runtime/header_writer.hpp>
#include <uhs/runtime/large_path.hpp>

#include "named_set.hpp"
#include "report.hpp"
#include "set_files.hpp"

namespace uhs::cli {

exit_status run_build(const request& asked) {
  const bool as_header = asked.format == "header";
  if (as_header) detail::require_header_size(asked.chosen_shape());
  if (as_header && asked.json) throw input_error("--format header cannot be written as --json");
  detail::output_file out(asked.output);
  const word_set set = build_named_set(asked, as_header ? analysis_bytes : detail::table_bytes);
  if (as_header) {
    const string_length escapes = letters_on(large_analyse(set).path.value(), set.shape());
    out.write(
        set_header(set, asked.chosen_alphabet(), {escapes.value + 1}, header_name(asked, asked.output)));
    out.commit();
  } else {
    report summary(set.shape());
    summary.add("size", set.size());
    publish_set(asked, set, asked.chosen_alphabet(), summary, out);
  }
  return exit_status::holds;
}

}  // namespace uhs::cli
