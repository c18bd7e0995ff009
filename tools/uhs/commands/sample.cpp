#include <uhs/runtime/selection.hpp>

#include "../kernels/schemes.hpp"
#include "../kernels/sequence_files.hpp"
#include "../output/interval_writer.hpp"
#include "../output/name_check.hpp"

namespace uhs::cli {
namespace {

struct sample_options {
  scheme_options scheme;
  std::vector<std::string> files;
  common_options common;

  void declare(option_list& list) {
    scheme.declare(list);
    list.text("file", files, "FASTA or FASTQ, plain or compressed; - is standard input").required();
    common.declare(list);
  }
};

struct sampling_job {
  const sampler& scheme;
  interval_writer intervals;
  std::function<void(std::string_view)> write;
  part_sampler selector = {};

  void work(const text_part& part) { intervals.write(part, selector.select(scheme, part)); }
  void finish() { write(intervals.take()); }
};

exit_status run(const sample_options& asked) {
  output_file out = asked.common.open_output(asked.scheme.inputs_with(asked.files));
  sequence_files sequences(asked.files, asked.scheme.reading.chosen());
  const chosen_scheme chosen = asked.scheme.choose(sequences.usual_alphabet(), asked.common.seed);
  const window_shape s = chosen.scheme.shape();
  const bool as_json = asked.common.json;
  bool drops_comma = as_json;
  const auto write = [&](std::string_view text) {
    if (!text.empty()) out.write(text.substr(std::exchange(drops_comma, false) ? 1 : 0));
  };
  if (as_json) out.write(R"({"intervals":[)");
  name_check names;
  sequences.run(s, chosen.symbols, sampling_job{chosen.scheme, {s, as_json, asked.scheme.canonical}, write},
                [&](const sequence_stream& record) { names.look_at(record); });
  if (as_json) out.write("]}\n");
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_sample(parser& commands) {
  commands.add<sample_options>(
      {"sample", "Write the positions that a scheme selects, as BED", "decycling -k 21 -w 11 genome.fa.gz"},
      run);
}

}  // namespace uhs::cli
