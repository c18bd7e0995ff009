#!/usr/bin/env bash
# shellcheck disable=SC2086  # A job is several arguments.
# usage: ranks.sh MPIEXEC UHS RANKS. Ranks must give what one process gives, and share its checkpoints.
set -euxo pipefail
uhs=$2
launch=("$1" -n "$3" "$uhs")
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT

for job in "count -s 3 -w 4" "range -s 3 -w 4" "count -w 6 --lengths"; do
  rm -f whole
  "$uhs" $job --json --checkpoint whole >alone
  head -c 3000 whole >log
  "${launch[@]}" $job --json --checkpoint log >shared
  cmp alone shared
  "$uhs" $job --json --checkpoint log 2>notes | cmp - alone
  grep -E '([0-9]+) of \1 units' notes
done

# A rank that is killed takes the run with it, but not what had been finished.
if (($3 > 1)); then
  job=(count -w 8 --no-symmetry --threads 1 --json --checkpoint killed)
  "${launch[@]}" "${job[@]}" >/dev/null 2>&1 &
  until [[ -f killed && $(wc -l <killed) -gt 40 ]]; do sleep 0.02; done
  pkill -KILL -n -P $!
  if wait $!; then false; fi
  finished=$(($(wc -l <killed) - 1))
  "${launch[@]}" "${job[@]}" 2>notes | grep '"mds":"317796835764"'
  grep "uhs: $finished of" notes
fi

status=0
"${launch[@]}" count -w 5 --checkpoint log 2>notes || status=$?
[[ $status == 2 ]]
grep 'other parameters' notes
"$uhs" count -w 2 >alone
"${launch[@]}" count -w 2 | cmp - alone
