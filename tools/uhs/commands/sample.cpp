#include <uhs/runtime/sample_files.hpp>

#include "../options/scheme.hpp"

namespace uhs::cli {
namespace {

struct sample_options {
  scheme_options scheme;
  std::vector<std::string> files;
  common_options common;

  void declare(option_list& list) {
    const option from = scheme.declare(list, "DNA");
    const option operands =
        list.text("file", files, "FASTA or FASTQ, plain or compressed; - is standard input").required();
    list.find_followers(from, operands, scheme.after_from);
    common.declare(list);
  }
};

exit_status run(const sample_options& asked) {
  output_file out = asked.common.open_output(asked.scheme.inputs_with(asked.files));
  sampling_inputs given(asked.scheme, asked.files, asked.common);
  write_selections(*given.records, given.chosen->symbols, given.chosen->scheme,
                   asked.common.json ? interval_format::json : interval_format::bed, out,
                   [](const std::string& warning) { say("warning: " + warning); });
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_sample(parser& commands) {
  commands.add<sample_options>({"sample", "Write the positions that a scheme selects, as BED",
                                "random -k 21 -w 11 docs/data/genome.fa -o seeds.bed"},
                               run);
}

}  // namespace uhs::cli
