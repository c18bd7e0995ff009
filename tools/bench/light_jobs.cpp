#include <cstdlib>
#include <filesystem>

#include <dlfcn.h>

#include <fmt/format.h>

#include <uhs/sample.hpp>

#include "harness.hpp"
#include "races.hpp"

namespace uhs::bench {
namespace {

constexpr std::size_t read_length = 150;
constexpr std::size_t reads_in_batch = 1024;

enum class calls : std::uint8_t { genome, batches, single_reads };

/// $OTHER/simd-minimizers.so, whose two functions docs/performance.md describes.
class peer {
 public:
  enum class form : std::uint8_t { packed, packed_first, characters };

  explicit peer(const std::string& text) {
    const char* const folder = std::getenv("OTHER");
    if (folder == nullptr) return;
    const std::filesystem::path file = std::filesystem::path(folder) / "simd-minimizers.so";
    if (!std::filesystem::exists(file)) return;
    void* const library = loaded(::dlopen(file.c_str(), RTLD_NOW));
    sample_ = reinterpret_cast<decltype(sample_)>(loaded(::dlsym(library, "sample")));
    reinterpret_cast<void (*)(const char*, std::size_t)>(loaded(::dlsym(library, "load")))(text.data(),
                                                                                           text.size());
  }

  std::vector<race::pass> passes(const sampling_options& options, std::size_t length, bool packed) const {
    if (sample_ == nullptr) return {};
    const auto from = [&](form start) -> race::pass {
      return [=, this] {
        return sample_(options.k, options.w, options.canonical, length, static_cast<std::uint32_t>(start));
      };
    };
    if (packed) return {from(form::packed)};
    return {from(form::packed_first), from(form::characters)};
  }

 private:
  static void* loaded(void* address) {
    if (address == nullptr) throw std::runtime_error(::dlerror());
    return address;
  }

  std::size_t (*sample_)(std::uint32_t k, std::uint32_t w, bool canonical, std::size_t read_length,
                         std::uint32_t form) = nullptr;
};

template <class Read>
race::pass own_pass(const sampling_options& options, std::vector<Read> reads, bool in_batches) {
  return [sampler = dna_sampler(options), reads = std::move(reads), in_batches]() mutable {
    std::size_t positions = 0;
    if (!in_batches) {
      for (const Read& read : reads) positions += sampler(read).positions.size();
      return positions;
    }
    for (std::size_t at = 0; at < reads.size(); at += reads_in_batch) {
      const auto batch =
          sampler.batch(std::span(reads).subspan(at, std::min(reads_in_batch, reads.size() - at)));
      for (std::size_t i = 0; i < batch.size(); ++i) positions += batch[i].positions.size();
    }
    return positions;
  };
}

race::field field_of(const sampling_options& options, calls way, bool packed) {
  static const std::string text = genome_text();
  static const std::vector<std::uint8_t> bytes = pack_dna(text);
  static const peer other(text);
  const std::size_t length = way == calls::genome ? text.size() : read_length;
  std::vector<std::string_view> reads;
  std::vector<packed_dna> packed_reads;
  for (std::size_t at = 0; at + length <= text.size(); at += length) {
    reads.push_back(std::string_view(text).substr(at, length));
    packed_reads.push_back({.bytes = bytes, .size = length, .first = at});
  }
  const bool in_batches = way == calls::batches;
  return {.bases = reads.size() * length,
          .own = packed ? own_pass(options, packed_reads, in_batches) : own_pass(options, reads, in_batches),
          .other = other.passes(options, length, packed)};
}

}  // namespace

std::vector<race> light_races() {
  std::vector<race> races;
  for (const auto& [k, w] : {std::pair{21U, 11U}, {31U, 5U}, {19U, 19U}}) {
    for (const auto& [name, way] : {std::pair{"genome", calls::genome},
                                    {"reads", calls::batches},
                                    {"single-reads", calls::single_reads}}) {
      for (const bool packed : {true, false}) {
        for (const bool canonical : {false, true}) {
          const sampling_options options{.k = k, .w = w, .canonical = canonical};
          races.push_back({fmt::format("light/{}-{}/{}/{}/{}", k, w, name, packed ? "packed" : "text",
                                       canonical ? "canonical" : "forward"),
                           std::bind_front(field_of, options, way, packed)});
        }
      }
    }
  }
  return races;
}

}  // namespace uhs::bench
