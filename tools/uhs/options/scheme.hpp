#pragma once

#include <optional>
#include <string>
#include <vector>

#include <uhs/runtime/named_schemes.hpp>

#include "named_set.hpp"

namespace uhs::cli {

/// What density and sample share.
struct scheme_options : scheme_request {
  alphabet_options letters;
  named_set_options named;
  set_file_options reading;
  /// Sequence files that stand right after the file of --from, and so may have been meant for it.
  std::vector<std::string> after_from;

  /// Gives --from.
  option declare(option_list& list, const std::string& usual_alphabet);
  /// With what the command's other options say.
  scheme_request request(const common_options& common) const;
  /// These files and the scheme's own.
  std::vector<std::string> inputs_with(std::vector<std::string> files) const;
};

/// A scheme, and the records to run it over.
struct sampling_inputs {
  /// Refuses a sequence file that may have been meant as more of the scheme's set.
  sampling_inputs(const scheme_options& asked, const std::vector<std::string>& files,
                  const common_options& common);

  std::optional<named_scheme> chosen;
  std::optional<sequence_files> records;
};

}  // namespace uhs::cli
