#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "../process/process.hpp"

namespace CLI {
class App;
class Option;
}  // namespace CLI

/// The rules that hold for the options of every command. CLI11 parses them, but would read 010 as octal and
/// "[a,b]" as a list.
namespace uhs::cli {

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
  /// For one of several spellings that fill in the same value.
  option sets(bool& is_given);

 private:
  friend class option_list;

  CLI::Option* declared_;
};

/// Declares one command's options. Names without a dash are operands.
class option_list {
 public:
  explicit option_list(CLI::App& command) : command_(command) {}

  /// T is a string, an optional one or a vector of them.
  template <class T>
  option text(const std::string& names, T& value, const std::string& help);
  option choice(const std::string& names, std::string& value, const std::string& help,
                const std::vector<std::string>& choices);
  /// The same for choices that stand for values.
  template <class T>
  option choice(const std::string& names, T& value, const std::string& help,
                const std::vector<std::string>& choices,
                const std::vector<typename decltype(std::optional(value))::value_type>& meanings) {
    return choose(names, help, choices, [&value, meanings](std::size_t i) { value = meanings.at(i); });
  }
  /// T is an optional unsigned, or a 64-bit number that may be optional.
  template <class T>
  option number(const std::string& names, T& value, const std::string& help, unsigned least = 1);
  option seconds(const std::string& names, std::optional<double>& value, const std::string& help);
  /// A number from 0 to 1.
  option rate(const std::string& names, std::optional<double>& value, const std::string& help);
  option flag(const std::string& names, bool& value, const std::string& help);
  /// Lists each of the operands that stands right after the value of `before`.
  void find_followers(option before, option operands, std::vector<std::string>& followers);

 private:
  option choose(const std::string& names, const std::string& help, const std::vector<std::string>& choices,
                const std::function<void(std::size_t)>& store);

  CLI::App& command_;
};

struct command_help {
  std::string name;
  std::string summary;
  /// The arguments of one typical use, which docs/command.md shows with its output.
  std::string example;
};

/// A command with its options, which parsing fills in.
class command {
 public:
  virtual ~command() = default;
  virtual void declare(option_list& list) = 0;
  virtual exit_status run() const = 0;
  virtual std::optional<unsigned> threads() const = 0;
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
    add_command(help, std::unique_ptr<command>(new command_with<Options>(run)));
  }

  /// Null after --help or --version. Throws input_error on bad usage.
  const command* parse(const std::vector<std::string>& arguments);

 private:
  template <class Options>
  class command_with : public command {
   public:
    explicit command_with(exit_status (*action)(const Options&)) : action_(action) {}
    void declare(option_list& list) override { asked_.declare(list); }
    exit_status run() const override { return action_(asked_); }
    std::optional<unsigned> threads() const override { return asked_.common.threads; }

   private:
    Options asked_;
    exit_status (*action_)(const Options&);
  };

  void add_command(const command_help& help, std::unique_ptr<command> added);

  std::vector<std::unique_ptr<command>> commands_;
  std::unique_ptr<CLI::App> app_;
  const command* chosen_ = nullptr;
};

}  // namespace uhs::cli
