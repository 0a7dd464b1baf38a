#!/usr/bin/env bash
# Builds the library for each ARM target and runs it under QEMU.
#
#   tests/device/run.sh                       the host's bits on every target, the example firmware, the footprint
#   tests/device/run.sh footprint [MAP.tdo]   the footprint alone, with instructions per query on MAP or the sample town
set -euo pipefail
map=${2:+$(realpath "$2")}
cd "$(dirname "$0")/../.."
jobs=${JOBS:-$(nproc)}
tdo=build-host/bin/tdo
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
c_flags=(-std=c99 -O2 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror -Iinclude -Iplatform -Itests)
declare -A float_abi=([cortex-m4]=soft [cortex-m4f]=hard)
declare -A triple=([armv7-linux]=arm-linux-gnueabihf [aarch64-linux]=aarch64-linux-gnu)
declare -A emulator=([armv7-linux]=qemu-arm [aarch64-linux]=qemu-aarch64)

quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" && return 1; }; }

# build PRESET [TARGET...]
build() {
  quietly cmake --preset "$1" ${TDO_WERROR:+"-DTDO_WERROR=$TDO_WERROR"}
  quietly cmake --build --preset "$1" --parallel "$jobs" --target tdoracle "${@:2}"
}

# run_firmware PRESET MAP SOURCE...: links C firmware with gcc and no C++ runtime, and runs it.
run_firmware() {
  quietly $tdo embed "$2" -o "$work/map.S"
  arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi="${float_abi[$1]}" "${c_flags[@]}" "${@:3}" "$work/map.S" \
    platform/cortex-m/*.c "build-$1/libtdoracle.a" -nostartfiles --specs=nano.specs \
    -T platform/cortex-m/mps2-an386.ld -Wl,--gc-sections -o "$work/firmware.elf"
  timeout 600 platform/cortex-m/qemu.sh "$work/firmware.elf" "${qemu_options[@]}"
}
qemu_options=()

# answers PRESET MAP: as many as tests/device/answers.c prints.
answers() {
  case $1 in
    host) build-host/bin/print_answers "$2" 1050 ;;
    cortex-*) run_firmware "$1" "$2" tests/device/answers.c tests/workload/workload.c -Wl,--defsym=STACK_SIZE=64K ;;
    *) "${emulator[$1]}" "$work/$1" "$2" 1050 ;;
  esac
}

compare_bits() {
  answers host "$1" >"$work/host.txt"
  for preset in cortex-m4 cortex-m4f armv7-linux aarch64-linux; do
    answers $preset "$1" >"$work/target.txt" || echo "$preset failed" >>"$work/target.txt"
    if ! diff "$work/host.txt" "$work/target.txt" >"$work/log"; then
      echo "$preset differs from the host on $1:" && head -n 20 "$work/log" && exit 1
    fi
  done
  # Equal refusals would prove little, so each of the `kinds` of query must also have succeeded.
  awk -v name="${1##*/}" -v kinds="$2" '$3 == 0 { answered++; found += !seen[$2]++ }
    END { print name ": the same bits on every target in " NR " queries, " answered " answered, of " found " kinds"
          exit found != kinds }' "$work/host.txt"
}

footprint() {
  qemu_options=(-icount shift=0)
  run_firmware cortex-m4 "$1" tests/device/instructions.c
  tests/device/footprint.py build-cortex-m4
}

sdk/install-packages.sh build test arm
build host tdo print_answers
build cortex-m4
quietly $tdo sample -o "$work/town.osm"
quietly $tdo build "$work/town.osm" --speeds "$work/town.csv" -o "$work/town.tdo"
if [[ ${1:-} == footprint ]]; then
  footprint "${map:-$work/town.tdo}"
  exit
fi

build cortex-m4f
for preset in "${!triple[@]}"; do
  build "$preset"
  "${triple[$preset]}-gcc" -static "${c_flags[@]}" tests/workload/{print_answers,workload}.c platform/posix/*.c \
    "build-$preset/libtdoracle.a" -o "$work/$preset"
done

compare_bits tests/format/blobs/cells.tdo 15
compare_bits tests/format/blobs/flat.tdo 15
compare_bits tests/format/blobs/routes-only.tdo 13
compare_bits tests/format/blobs/graph.tdo 15
compare_bits "$work/town.tdo" 15
if [[ -d ../shared/data ]]; then
  quietly $tdo build ../shared/data/osm/monaco.osm.pbf --speeds ../shared/data/speeds/monaco.csv.gz -o "$work/monaco.tdo"
  compare_bits "$work/monaco.tdo" 15
else
  echo "Skipped the real map: there is no ../shared."
fi

run_firmware cortex-m4 "$work/town.tdo" sdk/examples/navigator.c | tee "$work/navigator.txt"
[[ $(grep -c '^  Arrive' "$work/navigator.txt") == 2 ]]
footprint "$work/town.tdo"
