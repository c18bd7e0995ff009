#include "parser.hpp"

#include <algorithm>

#include <CLI/CLI.hpp>

#include <uhs/core/error.hpp>

namespace uhs::cli {
namespace {

/// CLI11 alone would read 010 as octal and wrap -1 around.
CLI::Validator whole_number(unsigned least) {
  return {
      [least](std::string& text) -> std::string {
        if (text.empty() || text.size() > 19 || text.find_first_not_of("0123456789") != std::string::npos) {
          return "'" + text + "' is not a whole number of at most 19 digits";
        }
        text = std::to_string(std::stoull(text));
        return std::stoull(text) < least ? "must be at least " + std::to_string(least) : "";
      },
      ""};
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

}  // namespace

option option::required() { return option(declared_->required()); }
option option::needs(option other) { return option(declared_->needs(other.declared_)); }
option option::excludes(option other) { return option(declared_->excludes(other.declared_)); }
option option::shown_as(const std::string& name) { return option(declared_->type_name(name)); }
option option::one_at_a_time() { return option(declared_->allow_extra_args(false)); }

template <class T>
option option_list::text(const std::string& names, T& value, const std::string& help) {
  return option(command_.add_option(names, value, help)->transform(unmarked));
}
template option option_list::text(const std::string&, std::string&, const std::string&);
template option option_list::text(const std::string&, std::optional<std::string>&, const std::string&);
template option option_list::text(const std::string&, std::vector<std::string>&, const std::string&);

template <class T>
option option_list::choice(const std::string& names, T& value, const std::string& help,
                           const std::vector<std::string>& choices) {
  return option(command_.add_option(names, value, help)->transform(unmarked)->check(CLI::IsMember(choices)));
}
template option option_list::choice(const std::string&, std::string&, const std::string&,
                                    const std::vector<std::string>&);
template option option_list::choice(const std::string&, std::optional<std::string>&, const std::string&,
                                    const std::vector<std::string>&);

template <class T>
option option_list::number(const std::string& names, T& value, const std::string& help, unsigned least) {
  return option(command_.add_option(names, value, help)
                    ->transform(whole_number(least))
                    ->transform(unmarked)
                    ->type_name("N"));
}
template option option_list::number(const std::string&, std::optional<unsigned>&, const std::string&,
                                    unsigned);
template option option_list::number(const std::string&, std::optional<std::uint64_t>&, const std::string&,
                                    unsigned);
template option option_list::number(const std::string&, std::uint64_t&, const std::string&, unsigned);

option option_list::seconds(const std::string& names, std::optional<double>& value, const std::string& help) {
  const auto positive = [](const std::string& text) {
    const double seconds = std::strtod(text.c_str(), nullptr);
    return seconds > 0 && seconds < 1e9 ? "" : "must be a positive number of seconds";
  };
  return option(command_.add_option(names, value, help)->check(positive)->type_name("SECONDS"));
}

option option_list::flag(const std::string& names, bool& value, const std::string& help) {
  return option(command_.add_flag(names, value, help));
}

parser::parser() : app_(std::make_unique<CLI::App>("Exact verification of universal hitting sets", "uhs")) {
  app_->require_subcommand(0, 1);
  app_->set_version_flag("--version", "uhs " UHS_VERSION);
  app_->footer(
      "Exit status: 0 it holds, 1 it does not, 2 bad usage or input, 3 past a limit.\n"
      "'uhs COMMAND --help' gives the options and an example.");
}

parser::~parser() = default;

option_list parser::add_command(const command_help& help, const std::function<chosen_command()>& choose) {
  CLI::App* const command = app_->add_subcommand(help.name, help.summary);
  command->footer("Example:\n  uhs " + help.name + " " + help.example);
  command->callback([this, choose] { chosen_ = choose(); });
  return option_list(*command);
}

std::optional<chosen_command> parser::parse(const std::vector<std::string>& arguments) {
  std::vector<std::string> last_first(arguments.size());
  std::ranges::transform(arguments, last_first.rbegin(), marked_if_special);
  try {
    app_->parse(last_first);
  } catch (const CLI::Success& done) {
    app_->exit(done);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw input_error(error.what());
  }
  if (!chosen_) throw input_error("a command is required; 'uhs --help' lists them");
  return chosen_;
}

}  // namespace uhs::cli
