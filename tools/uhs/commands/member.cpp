#include <algorithm>
#include <map>

#include "../options/named_set.hpp"
#include "../output/report.hpp"

namespace uhs::cli {
namespace {

struct member_options {
  std::vector<std::string> texts;
  named_set_options set;
  shape_options words;
  set_file_options reading;
  common_options common;

  void declare(option_list& list) {
    list.text("words", texts, "Words of any length").required();
    set.declare(list, "--set").required();
    words.declare(list, "; the first word tells the two apart");
    reading.declare(list);
    common.declare(list);
  }
};

alphabet alphabet_of(const member_options& asked) {
  const bool is_dna = asked.texts[0].find_first_not_of("ACGTUacgtu") == std::string::npos;
  if (is_dna && !asked.words.symbols && asked.words.sigma == 4U) return alphabet::dna();
  const bool is_digits = asked.texts[0].find_first_not_of("0123456789") == std::string::npos;
  return asked.words.alphabet_for(is_dna || (asked.words.is_given_as_k && !is_digits));
}

exit_status run(const member_options& asked) {
  const alphabet symbols = alphabet_of(asked);
  output_file out = asked.common.open_output(asked.set.inputs_with());
  const named_set set(asked.set.request(asked.reading, asked.common), symbols, asked.words.w);
  std::map<unsigned, std::function<bool(letter_view)>> rules;
  const auto contains = [&](const letters& word) {
    const shape s{symbols.sigma(), asked.words.w.value_or(static_cast<unsigned>(word.size()))};
    validate(s);
    if (word.size() != s.w) throw input_error("the word does not have w letters");
    if (!rules.contains(s.w)) rules.emplace(s.w, set.rule(s));
    return rules.at(s.w)(word);
  };
  std::vector<bool> members;
  report result;
  result.add_alphabet(symbols);
  for (const std::string& text : asked.texts) {
    try {
      members.push_back(contains(symbols.read(text)));
    } catch (const input_error& error) {
      throw input_error(
          fmt::format("'{}{}': {}", text.substr(0, 40), text.size() > 40 ? "..." : "", error.what()));
    }
    result.line(text, members.back() ? "yes" : "no");
  }
  result.set("members", members);
  result.publish(asked.common, out);
  return exit_status::holds;
}

}  // namespace

void add_member(parser& commands) {
  commands.add<member_options>(
      {"member", "Decide membership without building the set", "--set mykkeltveit -a ACGT GATTACA AGATTAC"},
      run);
}

}  // namespace uhs::cli
