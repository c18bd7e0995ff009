#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

/// A thin layer over CLI11, so that only one file pays for compiling it.
namespace uhs::cli {

enum class exit_status : std::uint8_t { holds = 0, does_not_hold = 1, bad_input = 2, past_limit = 3 };

class option {
 public:
  explicit option(CLI::Option* declared) : declared_(declared) {}
  option required();
  option needs(option other);
  option excludes(option other);
  /// What --help calls its value.
  option shown_as(const std::string& name);
  /// A list that grows by one value each time the option is given.
  option one_at_a_time();

 private:
  CLI::Option* declared_;
};

/// Declares one command's options. Names without a dash are operands.
class option_list {
 public:
  explicit option_list(CLI::App& command) : command_(command) {}

  /// T is a string, an optional one or a vector of them.
  template <class T>
  option text(const std::string& names, T& value, const std::string& help);
  template <class T>
  option choice(const std::string& names, T& value, const std::string& help,
                const std::vector<std::string>& choices);
  /// T is an optional unsigned, or a 64-bit number that may be optional.
  template <class T>
  option number(const std::string& names, T& value, const std::string& help, unsigned least = 1);
  option seconds(const std::string& names, std::optional<double>& value, const std::string& help);
  option flag(const std::string& names, bool& value, const std::string& help);

 private:
  CLI::App& command_;
};

struct command_help {
  std::string name;
  std::string summary;
  /// The arguments of one typical use.
  std::string example;
};

/// The command that was asked for, with its options filled in.
struct chosen_command {
  std::function<exit_status()> run;
  std::optional<unsigned> threads;
};

class parser {
 public:
  parser();
  parser(const parser&) = delete;
  parser& operator=(const parser&) = delete;
  ~parser();

  /// Options has declare(option_list&), and a member `common`.
  template <class Options>
  void add(const command_help& help, exit_status (*run)(const Options&)) {
    const auto asked = std::make_shared<Options>();
    option_list list = add_command(help, [asked, run] {
      return chosen_command{[asked, run] { return run(*asked); }, asked->common.threads};
    });
    asked->declare(list);
  }

  /// Empty after --help or --version. Throws input_error on bad usage.
  std::optional<chosen_command> parse(const std::vector<std::string>& arguments);

 private:
  option_list add_command(const command_help& help, const std::function<chosen_command()>& choose);

  std::unique_ptr<CLI::App> app_;
  std::optional<chosen_command> chosen_;
};

}  // namespace uhs::cli
