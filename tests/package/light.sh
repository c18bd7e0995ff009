#!/usr/bin/env bash
# Builds docs/examples/index.cpp outside the checkout, where CMake finds no library, and checks its answers.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp -r "$checkout/tests/package/light" user
cp "$checkout/docs/examples/index.cpp" user
(($(wc -l <user/index.cpp) < 60)) || { echo "the example has 60 lines or more" && false; }
python3 user/make_reads.py

# Not CMAKE_DISABLE_FIND_PACKAGE, under which a required package gives another error than a missing one does.
nothing_installed=(-DCMAKE_FIND_ROOT_PATH="$work/root" -DCMAKE_FIND_ROOT_PATH_MODE_{PACKAGE,LIBRARY,INCLUDE}"=ONLY")
configure() { cmake -G Ninja --log-level=WARNING --no-warn-unused-cli "${nothing_installed[@]}" -S "$1" -B "${@:2}" >/dev/null; }
# usage: refused CAUSE COMMAND...
refused() {
  if "${@:2}" 2>log; then echo "this must fail: ${*:2}" && false; fi
  tr -s ' \n' ' ' <log | grep -q -- "$1" || { cat log && echo "that does not say: $1" && false; }
}

configure "$checkout" headers -DUHS_BUILD_{COMMAND,TESTS}"=OFF"
cmake --install headers --prefix root/usr >/dev/null
configure user installed -DCOMPONENTS=sample -DOPTIONAL=runtime
configure user fetched -DFROM_FOLDER="$checkout" -DCMAKE_CXX_FLAGS=-O2
for way in installed fetched; do
  cmake --build $way >log || { cat log && false; }
  $way/index genome.fa reads.fa | diff - expected.tsv
done
refused 'usage: index' installed/index genome.fa
refused 'missing.fa cannot be read' installed/index genome.fa missing.fa
refused 'expected.tsv cannot be read as FASTA' installed/index expected.tsv reads.fa

refused 'needs the headers of Boost' configure user whole
refused 'Boost::headers' configure user linked -DFROM_FOLDER="$checkout" -DALSO=uhs::uhs
refused 'needs Boost::headers' configure "$checkout" command
# What was installed without Boost gives uhs::uhs where there is Boost.
cmake -S "$checkout/tests/package" -B later -G Ninja -DCMAKE_PREFIX_PATH="$work/root/usr" >/dev/null
