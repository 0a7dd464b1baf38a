#!/usr/bin/env bash
# Runs ETAs and routes on a blob of any size, on a Cortex-M4 with 256 KiB of RAM in all, which reads it by pages.
# It prints the reads and instructions of a query from an empty cache.
#
#   [TRIPS=100] [PLACES=FILE | QUERIES=FILE] tests/device/paged.sh MAP.tdo [CACHE_KIB...]
#
# PLACES has lines of "lat lon", two for each trip, which the firmware snaps. QUERIES has lines of "origin destination
# departure_seconds". The first TRIPS are taken. With neither, trips are between random vertices. By default the caches
# are of 128, 64, 32 and 16 KiB.
set -euo pipefail
map=$(realpath -e "${1:?usage: tests/device/paged.sh MAP.tdo [CACHE_KIB...]}")
shift
queries=${QUERIES:+$(realpath -e "$QUERIES")}
places=${PLACES:+$(realpath -e "$PLACES")}
(($# > 0)) || set -- 128 64 32 16
# shellcheck source=tests/device/boards.sh
source "$(dirname "$0")/boards.sh"

sdk/install-packages.sh build arm
build cortex-m4
trips=("-DTRIPS=${TRIPS:-100}")
if [[ $queries ]]; then
  awk -v most="${TRIPS:-100}" 'NF == 3 && ++count <= most { printf "{%d, %d, %.0f},\n", $1, $2, $3 * 1000 }' "$queries" >"$work/trips"
  trips=("-DTRIPS=$(wc -l <"$work/trips")" "-DTRIP_LIST=\"$work/trips\"")
elif [[ $places ]]; then
  awk -v most="${TRIPS:-100}" 'NF == 2 && ++count <= 2 * most { point[count % 2] = sprintf("{%.0f, %.0f},", $1 * 1e7, $2 * 1e7)
    if (count % 2 == 0) print point[1], point[0] }' "$places" >"$work/trips"
  trips=("-DTRIPS=$(wc -l <"$work/trips")" "-DPLACE_LIST=\"$work/trips\"")
fi
link cortex-m4 reads tests/device/{reads,meter}.c "${trips[@]}" "-DCACHES_KIB=$(printf %s, "$@")" \
  -Wl,--defsym=RAM_SIZE=256K,--defsym=STACK_SIZE=4K
serve "$map"
TIME_LIMIT=0 run cortex-m4 reads -icount shift=0
