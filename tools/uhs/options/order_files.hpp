#pragma once

#include <optional>
#include <string>

#include <uhs/runtime/order_reader.hpp>

#include "parser.hpp"

namespace uhs::cli {

/// What settles an order's file that could mean two things.
struct order_file_options {
  std::optional<std::string> ranks_of;
  std::optional<std::string> decimal_mark;

  void declare(option_list& list) {
    list.choice("--ranks-of", ranks_of,
                "Order: whether the file ranks binary k-mers, as GreedyMini does (default: inferred)",
                {"binary", "letters"});
    list.choice("--decimal-mark", decimal_mark, "Order: what stands before the fraction of a rank",
                {"point", "comma"});
  }

  bool is_given() const { return ranks_of || decimal_mark; }

  order_hints added_to(order_hints hints) const {
    if (ranks_of) hints.kmers = *ranks_of == "binary" ? ranked_kmers::binary : ranked_kmers::letters;
    if (decimal_mark) hints.decimal_mark = *decimal_mark == "comma" ? ',' : '.';
    return hints;
  }
};

}  // namespace uhs::cli
