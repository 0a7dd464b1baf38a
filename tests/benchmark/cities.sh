#!/usr/bin/env bash
# Builds each graph with default options and times its queries, all on one thread, and prints Markdown.
#
#   tests/benchmark/cities.sh BUILD_DIR [NAME...]
#
# NAME is DATA/graphs/NAME.tpgr.gz, with DATA/queries/NAME.{random,near}.txt. DATA defaults to ../shared/data.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
build=${1:?usage: $0 BUILD_DIR [NAME...]}
shift
(($# > 0)) || set -- portland milan porto new-york
data=${DATA:-$root/../shared/data}
if [[ ! -d $data ]]; then
  echo "Skipped: there is no $data." >&2
  exit 0
fi

"$root/sdk/install-packages.sh" benchmark >&2
cmake --build "$build" --target tdo benchmark_queries >&2
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# measure NAME [OPTION...]
measure() {
  local blob=$scratch/map.tdo seconds peak_kib bytes vertices
  /usr/bin/time -o "$scratch/time" -f '%e %M' "$build/bin/tdo" build "$data/graphs/$1.tpgr.gz" -o "$blob" \
    --threads 1 --no-geometry "${@:2}"
  read -r seconds peak_kib <"$scratch/time"
  bytes=$(stat -c %s "$blob")
  vertices=$("$build/bin/tdo" info "$blob" --json | grep -oP '"vertices": \K\d+')
  printf '## %s\n\n%d bytes, %d per vertex. Built in %s s and %d MiB.\n\n' "$*" "$bytes" $((bytes / vertices)) \
    "$seconds" $((peak_kib / 1024))
  for trips in random near; do
    printf '%s trips:\n\n' $trips
    "$build/bin/benchmark_queries" "$blob" "$data/queries/$1.$trips.txt" methods
  done
}

for name in "$@"; do
  measure "$name"
  measure "$name" --routes-only
done
