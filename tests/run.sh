#!/usr/bin/env bash
# Installs what is missing, then builds and runs the host's tests: optimised, and again under ASan and UBSan.
#
#   tests/run.sh [host] [sanitize]     each is a CMake preset, built in build-PRESET; JOBS limits the processes
set -euo pipefail
cd "$(dirname "$0")/.."
(($# > 0)) || set -- host sanitize
jobs=${JOBS:-$(nproc)}

sdk/install-packages.sh build test
for preset in "$@"; do
  cmake --preset "$preset" -DTDO_WERROR="${TDO_WERROR:-OFF}" --log-level=WARNING
  cmake --build --preset "$preset" --parallel "$jobs"
  ctest --test-dir "build-$preset" --parallel "$jobs" --output-on-failure --no-tests=error --timeout 900
done
