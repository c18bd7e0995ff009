#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include <uhs/certificates/problem.hpp>
#include "../count/checkpoint.hpp"

namespace uhs::detail {

/// A solver's log, in binary DRAT, which refutes lower - 1.
struct logged_bound {
  std::int64_t lower = 0;
  std::string log;
};

/// The steps by which the bounds of one problem have closed. See docs/formats.md.
class solver_checkpoint {
 public:
  solver_checkpoint(const std::string& path, const problem& asked) : path_(path), asked_(asked), file_(path) {
    constexpr std::string_view kinds[] = {"path", "size", "forward-scheme", "local-scheme"};
    const std::string parameters =
        fmt::format("{} problem={} sigma={} w={} length={}", version,
                    kinds[static_cast<unsigned>(asked.kind) - 1], asked.sigma, asked.w, asked.length);
    file_.resume(solve_format, parameters, "", [&](const std::string& line) { read(line); });
    pieces_ = {};
  }

  /// The best that earlier runs found, verified; empty if there is none.
  const std::vector<std::int32_t>& witness() const { return witness_; }
  /// Whether they left nothing to do.
  bool is_settled() const { return refuted_ && std::cmp_equal(refuted_->lower, upper_); }
  /// Their best lower bound, if they raised it. Its log has not been checked.
  std::optional<logged_bound> take_refutation() { return std::exchange(refuted_, std::nullopt); }

  [[noreturn]] void refuse_lower_bound(std::string_view cause) const {
    throw input_error(
        fmt::format("{}:{}: the checkpoint's lower bound is unsound: {}", path_, line_of_bound_, cause));
  }

  void record_witness(std::uint64_t upper, std::span<const std::int32_t> witness) {
    if (upper >= upper_) return;
    upper_ = upper;
    std::string line = fmt::format("upper {}", upper);
    for (const std::int32_t number : witness) line += fmt::format(" {}", number);
    file_.record(with_checksum(line));
    file_.reach_disk();
  }

  void record_refutation(const logged_bound& refuted) {
    for (std::size_t at = 0; at < refuted.log.size(); at += piece_bytes) {
      std::string line = fmt::format("log {} ", at);
      for (const char byte : std::string_view(refuted.log).substr(at, piece_bytes)) {
        if (byte == '\n' || byte == '\\') line += '\\';
        line += byte == '\n' ? 'n' : byte;
      }
      file_.record(with_checksum(line));
    }
    file_.record(
        with_checksum(fmt::format("lower {} {} {}", refuted.lower, refuted.log.size(), crc_of(refuted.log))));
    file_.reach_disk();
  }

 private:
  static constexpr unsigned version = 1;
  static constexpr std::size_t piece_bytes = 1 << 16;

  /// A line that is torn or damaged is passed over, and so is a bound whose log has lost a piece.
  void read(const std::string& line) {
    ++line_number_;
    record_fields fields = record_fields::checked(line);
    const std::string_view what = fields.text();
    if (what == "upper") read_witness(fields);
    if (what == "log") read_piece(fields);
    if (what == "lower") read_bound(fields);
  }

  void read_witness(record_fields& fields) {
    const auto upper = fields.number<std::uint64_t>();
    std::vector<std::int32_t> witness;
    while (!fields.at_end()) witness.push_back(fields.number<std::int32_t>());
    if (!fields.is_sound() || value_of(asked_, witness) != upper)
      throw input_error(
          fmt::format("{}:{}: the checkpoint's witness does not attain its bound", path_, line_number_));
    if (upper >= upper_) return;
    upper_ = upper;
    witness_ = std::move(witness);
  }

  void read_piece(record_fields& fields) {
    if (fields.number<std::uint64_t>() == 0) pieces_.clear();
    const std::string_view bytes = fields.rest();
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      const bool is_escaped = bytes[i] == '\\' && i + 1 < bytes.size();
      i += is_escaped ? 1 : 0;
      pieces_ += is_escaped && bytes[i] == 'n' ? '\n' : bytes[i];
    }
  }

  void read_bound(record_fields& fields) {
    logged_bound found{fields.number<std::int32_t>(), std::exchange(pieces_, {})};
    const auto bytes = fields.number<std::uint64_t>();
    if (bytes == 0) found.log.clear();
    fields.require(bytes == found.log.size() && fields.number<std::uint64_t>() == crc_of(found.log));
    if (!fields.is_sound() || (refuted_ && found.lower <= refuted_->lower)) return;
    refuted_ = std::move(found);
    line_of_bound_ = line_number_;
  }

  std::string path_;
  problem asked_;
  checkpoint file_;
  std::uint64_t line_number_ = 1;
  std::uint64_t line_of_bound_ = 0;
  std::uint64_t upper_ = ~std::uint64_t{0};
  std::vector<std::int32_t> witness_;
  std::optional<logged_bound> refuted_;
  std::string pieces_;
};

}  // namespace uhs::detail
