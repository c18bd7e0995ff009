#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <uhs/certificates/certificate.hpp>
#include <uhs/runtime/reading_options.hpp>

namespace uhs {

/// The file of a sound certificate: its head, its witness, each step and its checksum on lines of their own.
/// It ends at the last comma, so that no part of it is whole.
std::string certificate_text(std::span<const std::int32_t> numbers);

/// The numbers to give to check_certificate(); "-" is standard input. Throws input_error with file, line and
/// cause.
std::vector<std::int32_t> read_certificate(const std::string& path, const reading_options& options = {});

}  // namespace uhs
