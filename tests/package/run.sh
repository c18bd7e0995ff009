#!/usr/bin/env bash
# usage: run.sh BUILD_FOLDER. Uses uhs as an installed package, as a subproject (at HEAD), and from its .deb.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
built=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp -r "$checkout/tests/package" user
configure() { cmake -S user -G Ninja --log-level=WARNING -B "$@" >/dev/null; }

cmake --install "$built" --prefix prefix >/dev/null
uhs=$work/prefix/bin/uhs
"$uhs" extend -a ACGT -k 8 -L 30 -o sound.txt >/dev/null
"$uhs" extend -a ACGT -k 6 -L 30 --canonical -o user/both.txt >/dev/null
"$uhs" build mykkeltveit -a ACGT -k 10 >user/large.txt
"$uhs" build mykkeltveit -w 27 --format integers | gzip -1 >user/huge.txt.gz

# Builds the targets, then damages a set, which must stop the build and show a string that escapes.
try_sets() {
  cp sound.txt user/small.txt
  cmake --build "$1" -j "$(getconf _NPROCESSORS_ONLN)" --target "${@:2}" >log 2>&1 || { cat log && false; }
  "$1/lookup"
  grep 'too large for the compiler' log
  sed -i 100d user/small.txt
  if cmake --build "$1" --target small >damaged 2>&1; then echo "a damaged set passed" && false; fi
  grep -E 'no: [ACGT]{30} escapes' damaged
}
measured='path 302'
solved=$'path 302\nleast 13'
does_job() { [[ $("$1/run-job" user/large.txt) == "$2" ]] || { echo "$1 gave another answer" && false; }; }
# usage: exports_itself BUILD PREFIX COMPONENT ANSWER. Installs the user's library, and builds a program against that.
exports_itself() {
  cmake --install "$1" --prefix "$2" >/dev/null
  cmake -S user/downstream -B "after-$1" -G Ninja -DCMAKE_PREFIX_PATH="$work/$2" -DCOMPONENTS="$3" >/dev/null
  cmake --build "after-$1" >log || { cat log && false; }
  does_job "after-$1" "$4"
}
without_libraries=(-DCMAKE_DISABLE_FIND_PACKAGE_{TBB,fmt,ZLIB,CLI11,nlohmann_json}"=ON" --no-warn-unused-cli)

echo "-- The headers reach no library but Boost"
find prefix/include -name '*.hpp' -printf '#include "%p"\n' | c++ -std=c++20 -Iprefix/include -M -x c++ - >reached
if grep -E 'tbb|fmt/|nlohmann|zlib|lzma|zstd|cadical' reached; then false; fi

echo "-- uhs::sample, without Boost"
bash "$checkout/tests/package/light.sh"

echo "-- find_package"
configure bare -DCMAKE_PREFIX_PATH="$work/prefix" -DOPTIONAL=runtime "${without_libraries[@]}"
# Clang's tools can read GCC's commands only for a target that declines the wider limits.
for declines in ON OFF; do
  configure bare -DFOR_CLANG_TOOLS=$declines -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
  [[ $(grep -q fconstexpr bare/compile_commands.json && echo OFF || echo ON) == "$declines" ]]
done
configure installed -DCMAKE_PREFIX_PATH="$work/prefix" -DWITH_SETS=ON -DCOMPONENTS=solver
try_sets installed all
grep 'too large for a header' log
does_job installed "$solved"
cp sound.txt user/small.txt
if cmake --build installed --target one_strand >log 2>&1; then echo "a set for one strand passed" && false; fi
grep -E 'no: [ACGT]{30} escapes' log
exports_itself installed prefix solver "$solved"

echo "-- FetchContent"
fetch=(-DFROM_GIT="file://$checkout" -DCOMMIT="$(git -C "$checkout" rev-parse HEAD)")
configure headers "${fetch[@]}" "${without_libraries[@]}" 2>log || { cat log && false; }
cmake --build headers >/dev/null
cmake --install headers --prefix nothing >/dev/null
[[ ! -e nothing ]]
# Unoptimised, the library builds in a fraction of the time.
configure fetched "${fetch[@]}" -DWITH_SETS=ON -DCMAKE_BUILD_TYPE=None -DUHS_SOLVER=OFF -DUHS_BUILD_RUNTIME=ON \
  -DUHS_INSTALL=ON 2>log || { cat log && false; }
try_sets fetched lookup run-job
does_job fetched "$measured"
exports_itself fetched own-prefix runtime "$measured"
# Without the solver, the command says what is missing, and still checks certificates.
bare=$(find fetched -type f -name uhs)
{ "$bare" solve path -w 4 2>&1 || true; } | grep 'without CaDiCaL'
"$bare" check "$checkout/proofs/optima/path-2-8.certificate"

echo "-- .deb"
cpack --config "$built/CPackConfig.cmake" -B deb >/dev/null
dpkg-deb -f deb/uhs_*.deb Depends | grep libtbb
dpkg-deb -x deb/uhs_*.deb root
root/usr/bin/uhs verify sound.txt -L 30 >/dev/null
configure packaged -DCMAKE_PREFIX_PATH="$work/root/usr" -DCOMPONENTS=solver
cmake --build packaged --target run-job >log || { cat log && false; }
does_job packaged "$solved"
