// Indexes a genome by its minimizers, and finds reads in it from both strands. Both files are plain FASTA.
// For each read that it finds, prints its name, the record, its leftmost base there (from 0) and the strand.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <map>

#include <uhs/sample.hpp>

struct fasta {
  std::vector<std::string> names, texts;
  explicit fasta(const std::string& path) {
    std::ifstream file(path);
    if (file.peek() != '>') throw std::runtime_error(path + " cannot be read as FASTA");
    for (std::string line; std::getline(file, line);) {
      if (line.starts_with('>')) names.push_back(line.substr(1, line.find_first_of(" \t\r") - 1));
      texts.resize(names.size());
      if (!line.starts_with('>')) texts.back() += line.substr(0, line.find('\r'));
    }
  }
};

int main(int argc, char** argv) try {
  if (argc != 3) throw std::runtime_error("usage: index GENOME.fa READS.fa");
  const fasta genome(argv[1]), reads(argv[2]);
  constexpr unsigned k = 21;
  uhs::dna_sampler sampler({.k = k, .w = 11, .canonical = true, .with_kmers = true, .with_strands = true});

  using place = std::tuple<std::size_t, std::int64_t, uhs::strand>;  // A record, a position and a strand.
  std::map<std::uint64_t, std::vector<place>> index;
  for (std::size_t record = 0; record < genome.texts.size(); ++record) {
    const uhs::selections seeds = sampler(genome.texts[record]);
    for (std::size_t i = 0; i < seeds.positions.size(); ++i)
      index[seeds.kmers[i]].emplace_back(record, seeds.positions[i], seeds.strands[i]);
  }

  const uhs::batch_selections batch = sampler.batch(reads.texts);
  for (std::size_t read = 0; read < batch.size(); ++read) {
    const uhs::selections seeds = batch[read];
    std::map<place, int> votes;  // Each k-mer that the genome shares votes for a place of the whole read.
    for (std::size_t i = 0; i < seeds.positions.size(); ++i) {
      const std::int64_t before = seeds.positions[i], after = std::ssize(reads.texts[read]) - k - before;
      for (const auto& [record, at, strand] : index[seeds.kmers[i]])
        ++votes[strand == seeds.strands[i] ? place{record, at - before, uhs::strand::forward}
                                           : place{record, at - after, uhs::strand::reverse}];
    }
    if (votes.empty()) continue;
    const auto [record, start, strand] =
        std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
    std::cout << reads.names[read] << '\t' << genome.names[record] << '\t' << start << '\t'
              << (strand == uhs::strand::forward ? "+\n" : "-\n");
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
