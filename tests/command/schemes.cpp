#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

const std::string figure_job = "uhs sample lexicographic -k 3 -w 5 ";
const std::string figure_bed = "s\t1\t4\ns\t2\t5\ns\t5\t8\ns\t9\t12\ns\t10\t13\ns\t11\t14\n";

BOOST_AUTO_TEST_CASE(sample_reads_every_form_of_sequence_file) {
  for (const char* form :
       {">s one\nCACTGCTGT\nACCTCTTCT\n", ">s\r\ncacugcugu\r\n\r\nACCTCTTCT",
        "\xef\xbb\xbf;note\n>s\rCACTG CTGTACCTCTTCT \r", "@s\nCACTGCTGTACCTCTTCT\n+\n@>#;IIIIIIIIIIIIII\n\n",
        ">short\nACGTAC\n>empty\n>s\nCACTGCTGTACCTCTTCT\n>n\nACGTACNACGTAC\n"}) {
    put("in", form);
    BOOST_TEST(run(figure_job + "in").out == figure_bed, form);
    BOOST_TEST(run("gzip <in | " + figure_job + "-").out == figure_bed, form);
  }
}

BOOST_AUTO_TEST_CASE(windows_stop_at_ambiguity_codes_and_positions_count_them) {
  put("in", ">a\"b\nNNCACTGCTRTTTTTTTT\n");
  BOOST_TEST(ask(figure_job + "in")["intervals"].dump() == R"([["a\"b",3,6],["a\"b",10,13],["a\"b",11,14]])");
  const auto found = ask("uhs density lexicographic -k 3 -w 5 --sequence in");
  BOOST_TEST((found["selected"] == 3 && found["positions"] == 11 && found["density"] == "3/11" &&
              found["max_gap"] == 1));
  BOOST_TEST(ask("uhs density random -k 1 -w 50 --sequence in").at("density").is_null());
}

BOOST_AUTO_TEST_CASE(positions_of_every_width_are_written_in_full) {
  put("in", ">s\n" + std::string(110000, 'A'));
  BOOST_TEST(run("uhs sample random -k 3 -w 1 in | awk '$2 == NR - 1 && $3 == NR + 2' | wc -l").out ==
             "109998\n");
}

BOOST_AUTO_TEST_CASE(damaged_sequence_files_are_refused_and_nothing_is_written) {
  const auto refused = [&](const std::string& bytes, const std::string& cause) {
    put("in", bytes);
    refuses(figure_job + "in -o out.bed", 2, cause);
    BOOST_TEST(!has("out.bed"));
  };
  refused("", "in:1: no FASTA");
  refused("ACGTACGT\n", "in:1: expected a FASTA");
  refused("@a\nACGT\n+\nIIII\n@b\nACGT\n+\nII", "in:5: the record is cut short");
  refused("@a\nACGT\n+\nIIII\n@b\nACGT\n", "in:5: the record is cut short");
  refused("@a\nACGT\n+\nIIII\nstray\n", "in:5: expected");
  refused(">a\nAC\n>b\nACGT>c\nACGT\n", "in:4: '>' at position 5");
  refuses("printf '>a\\nACGTACGTAC\\n' | gzip | head -c 25 | " + figure_job + "-", 2, "truncated");
  refuses("printf '>a\\nACGT\\n' | uhs sample random -s 2 -k 1 -w 2 -", 2, "alphabet 01");
}

BOOST_AUTO_TEST_CASE(density_is_exact_or_says_that_it_is_not) {
  const auto small = ask("uhs density sus-anchor -w 6");
  BOOST_TEST((small["density"] == "39/128" && small["forward"] == true && small["lower_bound"] == "19/64" &&
              small["exact"] == true));
  BOOST_TEST(ask("uhs density forbidden -w 27")["density"] == "34068661/134217728");
  BOOST_TEST(ask("uhs density forbidden -w 3000")["exact"] == true);
  const auto large = ask("uhs density random -s 4 -k 63 -w 9 --seed 5");
  BOOST_TEST((large["exact"] == false && std::abs(large["density"].get<double>() - 0.2) < 1e-3 &&
              large["interval"][0].get<double>() < large["density"].get<double>() &&
              large["density"] < large["interval"][1]));
  BOOST_TEST(large == ask("uhs density random -s 4 -k 63 -w 9 --seed 5 --threads 1"));
  BOOST_TEST(ask("uhs build mykkeltveit -s 4 -k 4 | uhs density set --from - -w 4")["density"] ==
             ask("uhs density decycling -s 4 -k 4 -w 4")["density"]);
}

BOOST_AUTO_TEST_CASE(a_table_must_hold_every_window_once) {
  put("table", "window,position\n00,0\n01,1\n10,0\n11,0\n");
  BOOST_TEST(ask("uhs density table --from table -w 2")["density"] == "3/4");
  put("wide", "note,position,window\n\"a, b\",0.0,00\n,1E+00,01\nx,0,10\ny,0,11\n");
  BOOST_TEST(ask("uhs density table --from wide -w 2")["density"] == "3/4");
  put("backward", "000 0\n001 2\n010 0\n011 0\n100 0\n101 0\n110 0\n111 0\n");
  const auto found = ask("uhs density table --from backward -w 3");
  BOOST_TEST((found["forward"] == false && found["lower_bound"] == "1/3"));
  refuses("grep -v ^10 table | uhs density table --from - -w 2", 2, "window 10 is missing");
  refuses("(cat table; echo 01,0) | uhs density table --from - -w 2", 2, ":6: '01' already");
  refuses("sed s/01,1/01,2/ table | uhs density table --from - -w 2", 2, ":3: the position");
  refuses("uhs density table --from table -w 3", 2, "table:2");
  refuses("uhs density table -w 2", 2, "--from");
}

BOOST_AUTO_TEST_CASE(plots_have_axes_a_legend_and_escaped_text) {
  for (const std::string kind : {"embedding", "weight-in", "long-path", "growth -w 12", "lengths"}) {
    BOOST_TEST(run("uhs plot " + kind + " -o out.svg").status == 0);
    const std::string svg = get("out.svg");
    BOOST_TEST((svg.starts_with("<svg ") && svg.ends_with("</svg>\n") && mentions(svg, "rotate(-90)") &&
                !mentions(svg, "nan")),
               kind);
  }
  BOOST_TEST((mentions(get("out.svg"), ">14052<") && mentions(get("out.svg"), "all 68288 minimum")));
  BOOST_TEST(mentions(run("uhs plot embedding -a '<&' -w 3").out, ">&lt;&lt;&amp;<"));
  refuses("uhs plot embedding -w 30", 3, "limit");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
