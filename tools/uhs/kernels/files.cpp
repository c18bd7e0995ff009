#include "files.hpp"

#include <uhs/runtime/certificate_file.hpp>
#include <uhs/runtime/order_reader.hpp>
#include <uhs/runtime/set_reader.hpp>
#include <uhs/runtime/table_reader.hpp>

namespace uhs::cli {

loaded_set load_set(const std::vector<std::string>& paths, const set_hints& known,
                    const set_file_options& reading, std::function<std::uint64_t(shape)> peak_bytes) {
  return read_set(paths, reading.added_to(known), std::move(peak_bytes), reading.chosen());
}

loaded_members load_members(const std::vector<std::string>& paths, const set_hints& known,
                            const set_file_options& reading) {
  return read_members(paths, reading.added_to(known), reading.chosen());
}

loaded_order load_order(const std::string& path, const order_hints& known, const file_options& reading) {
  return read_order(path, known, reading.chosen());
}

loaded_table load_table(const std::string& path, window_shape s, const std::optional<alphabet>& given,
                        const file_options& reading) {
  return read_table(path, s.w, s.k, given, reading.chosen());
}

std::vector<std::int32_t> load_certificate(const std::string& path, const file_options& reading) {
  return read_certificate(path, reading.chosen());
}

void write_certificate(std::span<const std::int32_t> numbers, output_file& out) {
  out.write(certificate_text(numbers));
  out.commit();
}

}  // namespace uhs::cli
