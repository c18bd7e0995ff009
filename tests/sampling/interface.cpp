#include <list>
#include <optional>
#include <ranges>
#include <thread>

#include <sys/mman.h>

#include <boost/test/unit_test.hpp>

#include "support/scratch.hpp"
#include "trials.hpp"

namespace uhs::test::dna {
BOOST_AUTO_TEST_SUITE(sampling_tests)
BOOST_AUTO_TEST_SUITE(light_interface)

template <class Error>
void check_refused(const std::function<void()>& call, const std::string& cause) {
  try {
    call();
    BOOST_ERROR("nothing was refused with: " << cause);
  } catch (const Error& error) {
    BOOST_TEST(mentions(error.what(), cause), error.what() << " does not say: " << cause);
  }
}

template <class Error>
void check_refused(const std::string& name, const sampling_options& options, const std::string& cause) {
  BOOST_TEST_CONTEXT(name) {
    check_refused<Error>([&] { subject_named(name).make(options); }, cause);
  }
}

BOOST_AUTO_TEST_CASE(a_small_example_has_the_answers_that_can_be_read_off) {
  // The 3-mers are GAT ATT TTA TAC ACA, and then TTG TGC GCA.
  const answer found =
      subject_named("lexicographic")
          .make({.k = 3, .w = 3, .with_kmers = true, .with_strands = true, .with_super_kmers = true})
          ->of("GATtacaNUUGCA");
  answer expected;
  expected.positions = {1, 4, 10};
  expected.kmers = {0b00'11'11, 0b00'01'00, 0b10'01'00};
  expected.strands = {strand::reverse, strand::forward, strand::forward};
  expected.super_kmers = {{0, 6, 1}, {2, 5, 4}, {8, 5, 10}};
  check_same(found, expected, "the example");
}

BOOST_AUTO_TEST_CASE(packing_puts_the_first_base_lowest) {
  BOOST_TEST((pack_dna("ACGTugc") == std::vector<std::uint8_t>{0b11'10'01'00, 0b01'10'11}));
  BOOST_TEST(pack_dna("").empty());
  random_stream random(1);
  for (std::size_t size = 1; size < 200; ++size) {
    std::string text = bases(random, size);
    const std::vector<std::uint8_t> bytes = pack_dna(exact_text(text).view());
    std::string unpacked;
    for (std::size_t i = 0; i < size; ++i) unpacked += "ACGT"[bytes.at(i / 4) >> 2 * (i % 4) & 3];
    BOOST_TEST(unpacked == text);
    const std::size_t wrong = random.below(size);
    text[wrong] = 'N';
    check_refused<input_error>([&] { pack_dna(text); }, fmt::format("character {} ", wrong + 1));
  }
}

BOOST_AUTO_TEST_CASE(bytes_may_be_packed_as_actg) {
  BOOST_TEST((pack_dna("ACGTugc", base_order::actg) == std::vector<std::uint8_t>{0b10'11'01'00, 0b01'11'10}));
  random_stream random(5);
  for (const std::size_t size : {40U, 1001U}) {
    const std::string text = bases(random, size);
    const std::vector<std::uint8_t> bytes = pack_dna(text, base_order::actg);
    const packed_dna packed{.bytes = bytes, .size = size - 3, .first = 3, .order = base_order::actg};
    const auto sampler = subjects()[0].make({.k = 9, .w = 4, .canonical = true, .with_kmers = true});
    check_same(sampler->of(packed), sampler->of(text.substr(3)), text);
  }
}

template <class Packed>
concept may_lack_size = requires(std::span<const std::uint8_t> bytes) { Packed{bytes}; };

BOOST_AUTO_TEST_CASE(the_size_of_packed_text_cannot_be_forgotten) {
  BOOST_TEST(!may_lack_size<packed_dna>);
  const std::vector<std::uint8_t> bytes(10);
  packed_dna text;
  text.bytes = bytes;
  check_refused<input_error>([&] { sample(text, {.k = 3, .w = 2}); }, "no size");
}

BOOST_AUTO_TEST_CASE(white_space_is_refused_but_at_the_end) {
  random_stream random(6);
  const std::string text = bases(random, 40000);
  for (const std::string space : {"\n", "\r\n", "\r", " ", "\t"}) {
    for (const std::size_t at : {0U, 5U, 60U, 32798U, 39999U}) {
      check_refused<input_error>([&] { sample(std::string(text).insert(at, space), {}); },
                                 fmt::format("character {} is a line break", at + 1));
    }
    check_refused<input_error>([&] { sample("ACGTNN" + space + "NN", {}); }, "character 7 ");
    BOOST_TEST(sample(text + space, {}) == sample(text, {}));
  }
}

template <class Sampler>
concept takes_batch = requires(std::vector<std::string> reads) { std::declval<Sampler>().batch(reads); };

BOOST_AUTO_TEST_CASE(a_temporary_sampler_gives_no_views) {
  BOOST_TEST((std::invocable<dna_sampler<>&, std::string_view> && takes_batch<dna_sampler<>&>));
  BOOST_TEST(
      (!std::invocable<dna_sampler<>, std::string_view> && !std::invocable<dna_sampler<>, packed_dna>));
  BOOST_TEST(!takes_batch<dna_sampler<>>);
}

BOOST_AUTO_TEST_CASE(a_sampler_works_while_its_thread_ends) {
  struct pending {
    void flush() { positions = answer(sampler(text)).positions; }
    ~pending() { flush(); }  // NOLINT(bugprone-exception-escape): that would fail the test, as it should.

    const std::string& text;
    std::vector<std::uint32_t>& positions;
    dna_sampler<> sampler{{}};
  };
  random_stream random(7);
  const std::string text = bases(random, 100000);
  std::vector<std::uint32_t> last;
  std::thread([&] {
    thread_local pending mine{text, last};
    mine.flush();
    last.clear();
  }).join();
  BOOST_TEST(last == sample(text, {}));
}

BOOST_AUTO_TEST_CASE(a_hash_may_sample_too) {
  random_stream random(8);
  const std::string text = bases(random, 300);
  const auto plain = [](std::uint64_t code) { return ~code; };
  using hash = std::function<std::uint64_t(std::uint64_t)>;
  const hash nested = [&](std::uint64_t code) {
    return plain(code) + sample("AAAA", {.k = 2, .w = 2}).at(0);
  };
  BOOST_TEST(sample(text, {}, nested) == sample(text, {}, hash(plain)));
}

BOOST_AUTO_TEST_CASE(one_call_gives_a_samplers_positions) {
  random_stream random(2);
  const std::string text = bases(random, 1000);
  const sampling_options options{.k = 15, .w = 10, .canonical = true, .seed = 3};
  const auto expected = [&](const char* name) {
    return defined_answer(subject_named(name), options, text).positions;
  };
  BOOST_TEST(sample(text, options) == expected("random32"));
  BOOST_TEST(sample(exact_packing(random, text).view(), options) == expected("random32"));
}

BOOST_AUTO_TEST_CASE(a_batch_is_any_range_of_reads) {
  random_stream random(3);
  const std::list<std::string> reads{bases(random, 150), "", bases(random, 70)};
  dna_sampler sampler({.k = 21, .w = 11});
  const auto check = [&](const batch_selections& batch) {
    BOOST_TEST_REQUIRE(batch.size() == reads.size());
    std::size_t i = 0;
    for (const std::string& read : reads)
      check_same(batch[i++], defined_answer(subjects()[0], {}, read), read);
  };
  check(sampler.batch(reads));
  check(sampler.batch(std::array{reads.front().c_str(), "", reads.back().c_str()}));
  // Each of these strings is gone before the next is made.
  check(sampler.batch(reads | std::views::transform([](const std::string& read) { return read; })));
}

BOOST_AUTO_TEST_CASE(copies_and_moved_samplers_stand_alone) {
  random_stream random(4);
  const std::string first = bases(random, 2000);
  const std::string second = bases(random, 3000);
  const sampling_options options = variants(subjects()[0], 17, 6).back();
  const auto check = [&](const selections& found, const std::string& text, const char* what) {
    check_same(found, defined_answer(subjects()[0], options, text), what);
  };
  std::optional<dna_sampler<>> original(std::in_place, options);
  const selections before = (*original)(first);
  dna_sampler<> copy = *original;
  dna_sampler<> assigned({.k = 5, .w = 50});
  assigned(first);
  assigned = copy;
  check(copy(second), second, "a copy");
  check(assigned(second), second, "an assigned copy");
  check(before, first, "the original's views, after other samplers ran");
  dna_sampler<> moved = std::move(*original);
  original.reset();
  check(moved(second), second, "a moved sampler");
  check(copy(first), first, "a copy, without the original");
}

BOOST_AUTO_TEST_CASE(options_that_make_no_sense_are_refused) {
  for (const subject& scheme : subjects()) {
    check_refused<input_error>(scheme.name, {.k = 0}, "at least 1");
    if (scheme.has_windows) {
      check_refused<input_error>(scheme.name, {.w = 0}, "at least 1");
    } else {
      check_refused<input_error>(scheme.name, {.mod = true}, "mod");
      check_refused<input_error>(scheme.name, {.ties = tie_rule::robust}, "tie");
      check_refused<input_error>(scheme.name, {.with_super_kmers = true}, "super");
    }
    if (scheme.shortest > 1) check_refused<input_error>(scheme.name, {.k = scheme.shortest - 1}, "mer");
  }
  check_refused<input_error>("open-closed-5", {.k = 15, .w = 11, .mod = true}, "mer");
}

BOOST_AUTO_TEST_CASE(packed_bases_must_lie_in_their_bytes) {
  const std::vector<std::uint8_t> bytes(10);
  dna_sampler sampler({.k = 3, .w = 2});
  for (const packed_dna text : {packed_dna{bytes, 41, 0}, {bytes, 38, 3}, {bytes, 8, SIZE_MAX - 3}}) {
    check_refused<input_error>([&] { sampler(text); }, "bytes");
    check_refused<input_error>([&] { sampler.batch(std::vector{packed_dna{bytes, 40, 0}, text}); }, "bytes");
  }
  BOOST_TEST(sampler(packed_dna{bytes, 37, 3}).positions.size() == 34U);
}

BOOST_AUTO_TEST_CASE(options_past_a_limit_are_refused) {
  for (const subject& scheme : subjects()) {
    check_refused<limit_error>(scheme.name, {.k = 33, .with_kmers = true}, "32");
    if (scheme.longest == 32) {
      check_refused<limit_error>(scheme.name, {.k = 33}, "32");
    } else {
      check_refused<limit_error>(scheme.name, {.k = 65537}, "65536");
    }
    if (scheme.has_windows) check_refused<limit_error>(scheme.name, {.w = 65537}, "65536");
  }
  check_refused<limit_error>("random32", {.k = 65536, .w = 100, .mod = true}, "t-mers");
}

BOOST_AUTO_TEST_CASE(a_text_too_long_for_its_positions_is_refused_unread) {
  constexpr std::size_t size = std::size_t{1} << 32;
  void* const unreadable =
      ::mmap(nullptr, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  BOOST_TEST_REQUIRE(unreadable != MAP_FAILED);
  const std::string_view text(static_cast<const char*>(unreadable), size);
  const packed_dna packed{{static_cast<const std::uint8_t*>(unreadable), size / 4}, size};
  dna_sampler sampler({.k = 3, .w = 2});
  check_refused<limit_error>([&] { sampler(text); }, "2^32");
  check_refused<limit_error>([&] { sampler(packed); }, "2^32");
  check_refused<limit_error>([&] { sampler.batch(std::vector<std::string_view>{"ACGTACGT", text}); }, "2^32");
  ::munmap(unreadable, size);
  BOOST_TEST(sampler("AAAAAA").positions.size() == 3U);
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test::dna
