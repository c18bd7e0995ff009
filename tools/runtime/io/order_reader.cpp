#include <uhs/runtime/order_reader.hpp>

#include <optional>
#include <string>

#include "from_source.hpp"
#include "text_order.hpp"

namespace uhs {
namespace detail {

loaded_order order_in(byte_source source, const std::string& name, const order_hints& hints,
                      const reading_options& options) {
  const auto read_binary = [&]() -> std::optional<loaded_order> {
    source = unpacked(std::move(source), name, table_limits, options);
    // No text, in any encoding, has so many zero bytes in a row.
    if (!name.ends_with(".gm") && !peek(source, 8).ends_with(std::string(4, '\0'))) return std::nullopt;
    return greedy_mini_order(source, name);
  };
  std::optional<loaded_order> order = with_place(read_binary, [&] { return name; });
  if (!order) {
    line_reader lines(std::move(source), name, table_limits, options);
    order = text_order(lines, hints, options).read();
  }
  if (order->is_greedy_mini && hints.served().sigma() == 4) break_ties_by_code(order->ranks);
  return std::move(*order);
}

}  // namespace detail

loaded_order read_order(const std::string& path, const order_hints& hints, const reading_options& options) {
  return detail::order_in(detail::file_source(path), detail::display_name(path), hints, options);
}

}  // namespace uhs
