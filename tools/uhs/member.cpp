#include <algorithm>
#include <map>

#include <uhs/runtime/reader/fields.hpp>
#include <uhs/runtime/reader/line_reader.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include "report.hpp"

namespace uhs::cli {

exit_status run_member(const request& asked) {
  const bool is_dna = !asked.symbols && asked.sigma.value_or(4) == 4 &&
                      detail::spells_word(asked.operands[0], alphabet::dna());
  const alphabet symbols = is_dna ? alphabet::dna() : asked.chosen_alphabet();
  detail::output_file out(asked.output);
  std::map<unsigned, mykkeltveit_rule> rules;
  std::vector<bool> members;
  report result;
  for (const std::string& text : asked.operands) {
    try {
      const letters word = symbols.read(text);
      const shape s{symbols.sigma(), asked.w.value_or(static_cast<unsigned>(word.size()))};
      validate(s);
      detail::validate_word(word, s);
      members.push_back(asked.name == "mykkeltveit"
                            ? rules.try_emplace(s.w, s, asked.origin_pick()).first->second.contains(word)
                        : asked.name == "champarnaud" ? in_champarnaud(word)
                                                      : in_forbidden(word, forbidden_zeros(s, asked.zeros)));
    } catch (const input_error& error) {
      throw input_error(detail::quoted(text) + ": " + error.what());
    }
    result.line(text, members.back() ? "yes" : "no");
  }
  result.set("alphabet", symbols.symbols());
  result.set("members", members);
  result.publish(asked, out);
  return exit_status::holds;
}

}  // namespace uhs::cli
