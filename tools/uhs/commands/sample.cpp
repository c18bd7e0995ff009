#include <uhs/runtime/selection.hpp>

#include "../chosen_scheme.hpp"
#include "../interval_writer.hpp"
#include "../name_check.hpp"
#include "../sequence_files.hpp"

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

exit_status run(const sample_options& asked) {
  output_file out = asked.common.open_output(asked.scheme.inputs_with(asked.files));
  sequence_files sequences(asked.files);
  const chosen_scheme chosen = asked.scheme.choose(sequences.usual_alphabet(), asked.common.seed);
  record_sampler selector(chosen.scheme, chosen.symbols);
  interval_writer intervals(out, asked.common.json, chosen.scheme.shape().k);
  name_check names;
  sequences.for_each_record([&](sequence_stream& record) {
    names.look_at(record);
    intervals.start_record(record.name());
    selector.sample(record, [&](const selection& part) { intervals.write(part.positions); });
  });
  intervals.finish();
  return exit_status::holds;
}

}  // namespace

void add_sample(parser& commands) {
  commands.add<sample_options>(
      {"sample", "Write the positions that a scheme selects, as BED", "decycling -k 21 -w 11 genome.fa.gz"},
      run);
}

}  // namespace uhs::cli
