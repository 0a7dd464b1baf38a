#!/usr/bin/env bash
# Installs what is missing, then builds and runs the host's tests: optimised, and again under ASan and UBSan.
#
#   tests/run.sh [host] [sanitize]     each is a CMake preset, built in build-PRESET; JOBS limits the processes
set -euo pipefail
cd "$(dirname "$0")/.."
(($# > 0)) || set -- host sanitize
jobs=${JOBS:-$(nproc)}

sdk/install-packages.sh build test
# The sanitizers of Debian 12 crash at start-up on kernels that randomise more address bits than they expect.
fixed_addresses=(setarch --addr-no-randomize)
"${fixed_addresses[@]}" true 2>/dev/null || fixed_addresses=()

for preset in "$@"; do
  cmake --preset "$preset" ${TDO_WERROR:+"-DTDO_WERROR=$TDO_WERROR"} --log-level=WARNING
  cmake --build --preset "$preset" --parallel "$jobs"
  "${fixed_addresses[@]}" ctest --test-dir "build-$preset" --parallel "$jobs" --output-on-failure --no-tests=error --timeout 900
done
