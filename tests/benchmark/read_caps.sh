#!/usr/bin/env bash
# Fails if a job fails, or reads more than its cap, on a made-up OSM map of three levels.
#
#   tests/benchmark/read_caps.sh TDO BENCHMARK_READS     the two programs; CTest runs this as read_caps
set -euo pipefail
tdo=${1:?usage: $0 TDO BENCHMARK_READS} benchmark=${2:?usage: $0 TDO BENCHMARK_READS}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Cold reads through a cache of 128 KiB. Each cap is about 5% above the count: lower it when the count falls.
#  job               trips   mean  worst
caps="\
   snap                 50     12     17
   eta                  50     91    229
   route                50    164    471
   directions           50     51     93
   instruction          50     31     49
   shape                50     24     42
   arrive_by            50    287    884
   events_elsewhere     20    244   1037
   one_jam              20    886   2909
   ten_jams             20   2155   6853
   shut_in               3   9936  20992
   alternatives         10   3989  10600
   draw_1_km            20     14     20
   draw_20_km           20     77     79
   draw_400_km          20      3      3"

# within_caps JOB TRIPS MEAN WORST
within_caps() {
  "$benchmark" "$work/map.tdo" --jobs "$1" --trips "$2" |
    awk -v job="$1" -v trips="$2" -v mean="$3" -v worst="$4" '
      $1 == job {
        ok = $2 == trips && $3 <= mean && $5 <= worst && $6 == 0
        printf "%-4s %-16s %2d trips, %d failed; mean %7.1f, cap %5s; worst %5d, cap %5d\n",
          ok ? "ok" : "FAIL", job, $2, $6, $3, mean, $5, worst
      }
      END { exit !ok }'
}

# refused JOB TRIPS MEAN WORST: the counts must be taken, and found too high.
refused() {
  local verdict
  if verdict=$(within_caps "$@") || [[ $verdict != FAIL* ]]; then
    echo "The check is wrong: it did not refuse $*" && exit 1
  fi
}

"$tdo" sample --junctions 8000 -o "$work/map.osm.pbf"
"$tdo" build "$work/map.osm.pbf" --traffic typical --cell-size 100 -o "$work/map.tdo"
info=$("$tdo" info "$work/map.tdo")
[[ $info == *"with 3 level(s)"* ]] || { echo "The map must have three levels: $info" && exit 1; }

failed=0
while read -r job trips mean worst; do
  within_caps "$job" "$trips" "$mean" "$worst" || failed=1
done <<<"$caps"

# No route takes a single read, so each kind of cap must refuse this by itself.
refused route 3 1 1000000
refused route 3 1000000 1
exit $failed
