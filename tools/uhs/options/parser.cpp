#include "parser.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <functional>
#include <limits>

#include <CLI/CLI.hpp>

#include <uhs/core/error.hpp>

namespace uhs::cli {
namespace {

template <class Whole>
Whole whole_number(const std::string& text, unsigned least) {
  Whole number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc::invalid_argument || end != text.data() + text.size())
    throw input_error("'" + text + "' is not a whole number, in digits alone");
  if (error == std::errc::result_out_of_range)
    throw input_error(text + " is too large: at most " + std::to_string(std::numeric_limits<Whole>::max()));
  if (number < least) throw input_error("must be at least " + std::to_string(least));
  return number;
}

double decimal_number(const std::string& text, const std::string& expected) {
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  // strtod also reads blanks, hexadecimal, "inf" and "nan".
  if (*end != '\0' || text.find_first_not_of("0123456789.eE+-") != std::string::npos)
    throw input_error("'" + text + "' is not " + expected);
  return number;
}

double number_of_seconds(const std::string& text) {
  const double seconds = decimal_number(text, "a number of seconds, such as 90 or 1.5");
  if (seconds <= 0 || seconds >= 1e9) throw input_error("must be a positive number of seconds, below 1e9");
  return seconds;
}

/// CLI11 reads "[a,b]" as a list, and "{}", "%%" and "++" as signs of its own. A mark at the end, which no
/// argument can hold, keeps them text until the option takes it off.
constexpr char literal_mark = '\0';

std::string marked_if_special(const std::string& argument) {
  if (argument.empty()) throw input_error("an argument is empty");
  if (argument.starts_with("--") && argument.find('=') == argument.size() - 1)
    throw input_error(argument + " has an empty value");
  const bool special =
      argument.ends_with(']') || argument.ends_with("{}") || argument.ends_with("%%") || argument == "++";
  return special ? argument + literal_mark : argument;
}

std::string unmarked(std::string value) {
  std::erase(value, literal_mark);
  return value;
}

/// CLI11 only hands the text over. It would read 010 as octal, and what else it takes for a number changes
/// between its versions.
CLI::Option* add_number(CLI::App& command, const std::string& names, const std::string& help,
                        const std::function<void(const std::string&)>& store) {
  const auto fault_in = [store](const std::string& text) -> std::string {
    try {
      store(unmarked(text));
      return {};
    } catch (const input_error& error) {
      return error.what();
    }
  };
  return command.add_option_function<std::string>(names, store, help)->check(fault_in);
}

}  // namespace

option option::required() { return option(declared_->required()); }
option option::needs(option other) { return option(declared_->needs(other.declared_)); }
option option::excludes(option other) { return option(declared_->excludes(other.declared_)); }
option option::shown_as(const std::string& name) { return option(declared_->type_name(name)); }
option option::one_at_a_time() { return option(declared_->allow_extra_args(false)); }
option option::sets(bool& is_given) {
  return option(declared_->each([&is_given](const std::string&) { is_given = true; }));
}

template <class T>
option option_list::text(const std::string& names, T& value, const std::string& help) {
  return option(command_.add_option(names, value, help)->transform(unmarked));
}
template option option_list::text(const std::string&, std::string&, const std::string&);
template option option_list::text(const std::string&, std::optional<std::string>&, const std::string&);
template option option_list::text(const std::string&, std::vector<std::string>&, const std::string&);

option option_list::choice(const std::string& names, std::string& value, const std::string& help,
                           const std::vector<std::string>& choices) {
  return choice(names, value, help, choices, choices);
}

option option_list::choose(const std::string& names, const std::string& help,
                           const std::vector<std::string>& choices,
                           const std::function<void(std::size_t)>& store) {
  const auto store_place = [=](const std::string& text) {
    store(static_cast<std::size_t>(std::ranges::find(choices, text) - choices.begin()));
  };
  return option(command_.add_option_function<std::string>(names, store_place, help)
                    ->transform(unmarked)
                    ->check(CLI::IsMember(choices)));
}

template <class T>
option option_list::number(const std::string& names, T& value, const std::string& help, unsigned least) {
  const auto store = [&value, least](const std::string& text) {
    value = whole_number<typename decltype(std::optional(value))::value_type>(text, least);
  };
  return option(add_number(command_, names, help, store)->type_name("N"));
}
template option option_list::number(const std::string&, std::optional<unsigned>&, const std::string&,
                                    unsigned);
template option option_list::number(const std::string&, std::optional<std::uint64_t>&, const std::string&,
                                    unsigned);
template option option_list::number(const std::string&, std::uint64_t&, const std::string&, unsigned);

option option_list::seconds(const std::string& names, std::optional<double>& value, const std::string& help) {
  const auto store = [&value](const std::string& text) { value = number_of_seconds(text); };
  return option(add_number(command_, names, help, store)->type_name("SECONDS"));
}

option option_list::rate(const std::string& names, std::optional<double>& value, const std::string& help) {
  const auto store = [&value](const std::string& text) {
    value = decimal_number(text, "a rate, such as 0.05");
    if (value < 0 || value > 1) throw input_error("must be between 0 and 1; 5% is 0.05");
  };
  return option(add_number(command_, names, help, store)->type_name("RATE"));
}

option option_list::flag(const std::string& names, bool& value, const std::string& help) {
  return option(command_.add_flag(names, value, help));
}

void option_list::find_followers(option before, option operands, std::vector<std::string>& followers) {
  // It is called for each operand in turn, once all is parsed.
  operands.declared_->each([&command = command_, &followers, before, operands,
                            next = std::size_t{0}](const std::string& operand) mutable {
    const std::vector<CLI::Option*>& order = command.parse_order();
    while (order.at(next) != operands.declared_) ++next;
    if (next > 0 && order[next - 1] == before.declared_) followers.push_back(operand);
    ++next;
  });
}

parser::parser() : app_(std::make_unique<CLI::App>("Exact verification of universal hitting sets", "uhs")) {
  app_->require_subcommand(0, 1);
  // Otherwise newer CLI11 refuses an operand `name` beside --name, which a file of settings could not tell
  // apart.
  app_->option_defaults()->configurable(false);
  app_->set_version_flag("--version", "uhs " UHS_VERSION);
  app_->footer(
      "Exit status: 0 it holds, 1 it does not, 2 bad usage or input, 3 past a limit.\n"
      "'uhs COMMAND --help' gives the options, and an example to run at the top of the source tree.");
}

parser::~parser() = default;

void parser::add_command(const command_help& help, std::unique_ptr<command> added) {
  CLI::App* const declared = app_->add_subcommand(help.name, help.summary);
  declared->footer("Example:\n  uhs " + help.name + " " + help.example);
  declared->callback([this, asked = added.get()] { chosen_ = asked; });
  option_list list(*declared);
  added->declare(list);
  commands_.push_back(std::move(added));
}

const command* parser::parse(const std::vector<std::string>& arguments) {
  std::vector<std::string> last_first(arguments.size());
  std::ranges::transform(arguments, last_first.rbegin(), marked_if_special);
  try {
    app_->parse(last_first);
  } catch (const CLI::Success& done) {
    app_->exit(done);
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw input_error(error.what());
  }
  if (chosen_ == nullptr) throw input_error("a command is required; 'uhs --help' lists them");
  return chosen_;
}

}  // namespace uhs::cli
