#include <uhs/runtime/checks.hpp>

#include "../options/files.hpp"
#include "../output/report.hpp"

namespace uhs::cli {
namespace {

struct check_options {
  std::string certificate;
  file_options reading;
  common_options common;

  void declare(option_list& list) {
    list.text("certificate", certificate, "What 'uhs solve --certificate' wrote; - is standard input")
        .required();
    reading.declare(list);
    common.declare(list);
  }
};

exit_status run(const check_options& asked) {
  output_file out = asked.common.open_output({asked.certificate});
  const certificate_verdict found = check_certificate_file(asked.certificate, asked.reading.chosen());
  report result;
  result.add("statement", describe(found.statement));
  result.add("holds", found.holds(), found.holds() ? "" : fmt::format("no: {}", found.flaw));
  result.set("flaw", found.holds() ? json() : json(found.flaw));
  result.set("lower", found.statement.lower);
  result.set("upper", found.statement.upper);
  result.publish(asked.common, out);
  return found.holds() ? exit_status::holds : exit_status::does_not_hold;
}

}  // namespace

void add_check(parser& commands) {
  commands.add<check_options>(
      {"check", "Check a certificate, without a solver", "proofs/optima/path-2-8.certificate"}, run);
}

}  // namespace uhs::cli
