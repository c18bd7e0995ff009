#!/usr/bin/env bash
# usage: run.sh FUZZER [LIBFUZZER OPTION...]. Fuzzes from a few seeds in a scratch corpus.
set -euo pipefail
corpus=$(mktemp -d)
trap 'rm -rf "$corpus"' EXIT
seed() { printf "$2" >"$corpus/$1"; }
seed plain '\0ACGT\r\nGGCA\n'
seed table '\0title\n"kmer",count\n"ACGT",3\nTTTT,1\n'
seed counts '\000001\t12\n120\t1\n'
seed fasta '\0>1\nAC\nGT\n>2\nGGCA\n'
seed integers '\0330,5,7'
seed wide '\0\377\376A\0C\0\n\0'
{ printf '\0' && printf 'ACGT\nGGCA\n' | gzip; } >"$corpus/gzip"
"$1" -seed=1 -max_len=400 -timeout=20 "${@:2}" "$corpus"
