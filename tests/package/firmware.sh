#!/usr/bin/env bash
# Builds the CMake project of docs/integration.md as a vendor's would be built: -mcpu on the firmware's own target, C++
# enabled, no build type. Then it makes the usual mistakes, and expects to be told. Needs build-host.
set -euo pipefail
# shellcheck source=tests/package/outside.sh
source "$(dirname "$0")/outside.sh"
quietly cmake --build "$root/build-host" --target tdo
tdo=$root/build-host/bin/tdo

# shellcheck disable=SC2016 # these are Markdown's backquotes
sed -n '/^```cmake$/,/^```$/{/^```$/q;/^```/!p}' "$root/docs/integration.md" >documented.txt
cp -r "$root/platform/cortex-m" .
cp "$root/sdk/examples/navigator.c" main.c
quietly "$tdo" sample -o town.osm
quietly "$tdo" build town.osm --speeds town.csv -o town.tdo
quietly "$tdo" embed town.tdo -o map.S

# build SED_SCRIPT CXX_FLAGS [TARGET]: the documented project with one change.
build() {
  sed -E "$1" documented.txt >CMakeLists.txt
  cmake -S . -B build -DTDORACLE_URL="file://$work/repository" -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_CXX_FLAGS="$2" \
    -DCMAKE_{C,ASM}_COMPILER=arm-none-eabi-gcc -DCMAKE_CXX_COMPILER=arm-none-eabi-g++ \
    -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY && cmake --build build --target "${3:-firmware}"
}

# is_told PATTERN SED_SCRIPT CXX_FLAGS
is_told() {
  if build "$2" "$3" tdoracle >"$work/log" 2>&1; then echo "This was not refused: $2 $3" && exit 1; fi
  tr -s '\n ' ' ' <"$work/log" | grep -oE "$1" >/dev/null || { cat "$work/log" && exit 1; }
  echo "Refused, with: $1"
}

# compiles_with FLAG SED_SCRIPT [OPTION...]
compiles_with() {
  sed -E "$2" documented.txt >CMakeLists.txt
  quietly cmake build -DCMAKE_CXX_FLAGS= "${@:3}"
  ninja -C build -t commands tdoracle | grep -F unity | grep -F -- "$1" >/dev/null
  echo "The library took $1"
}

is_told "needs the C\+\+ standard library's headers" '' -nostdinc++

quietly build '' ''
if grep CXX_EXECUTABLE_LINKER build/build.ninja; then echo "C firmware was linked as C++" && exit 1; fi
timeout 60 cortex-m/qemu.sh build/firmware | grep '^  Arrive' >/dev/null
bytes=$(arm-none-eabi-size --totals "$(find build -name libtdoracle.a)" | awk 'END { print $1 }')
echo "The documented project runs, and the whole library has $bytes bytes with no build type"
((bytes <= 128 * 1024))

is_told 'ARMv4T.*-mcpu' 's/-mcpu=cortex-m4 -mthumb/-g/' -Wfatal-errors
# shellcheck disable=SC2016 # sed's $ is the last line
{
  second='$a add_executable(second main.c)\ntarget_link_libraries(second tdoracle::tdoracle)'
  is_told 'differ in -mcpu' "$second" -Wfatal-errors
  compiles_with -mcpu=cortex-m0 "$second\ntarget_compile_options(tdoracle PRIVATE -mcpu=cortex-m0)"
  compiles_with -mfloat-abi=hard '$a add_library(hal INTERFACE)\ntarget_compile_options(hal INTERFACE -mfloat-abi=hard)
    $a target_link_libraries(firmware PRIVATE hal)'
  compiles_with -mcpu=cortex-m4 's/tdoracle::tdoracle/middle/;$a add_library(middle main.c)
    $a target_link_libraries(middle PRIVATE tdoracle::tdoracle)'
}
compiles_with -mcpu=cortex-m7 's/-mcpu=cortex-m4//' -DCMAKE_C_FLAGS=-mcpu=cortex-m7
