#pragma once

#include <functional>
#include <span>

#include <uhs/runtime/order_reader.hpp>
#include <uhs/runtime/safe_output.hpp>
#include <uhs/runtime/set_reader.hpp>
#include <uhs/runtime/table_reader.hpp>

#include "../options/set_files.hpp"

/// The library's file formats.
namespace uhs::cli {

loaded_set load_set(const std::vector<std::string>& paths, const set_hints& known,
                    const set_file_options& reading, std::function<std::uint64_t(shape)> peak_bytes);
loaded_members load_members(const std::vector<std::string>& paths, const set_hints& known,
                            const set_file_options& reading);
loaded_order load_order(const std::string& path, const order_hints& known, const file_options& reading);
loaded_table load_table(const std::string& path, window_shape s, const std::optional<alphabet>& given,
                        const file_options& reading);
std::vector<std::int32_t> load_certificate(const std::string& path, const file_options& reading);
void write_certificate(std::span<const std::int32_t> numbers, output_file& out);

}  // namespace uhs::cli
