#!/usr/bin/env bash
# What later releases must stay compatible with: the ABI, the schema, and small blobs with their answers.
#
#   tests/format/record.sh check     fails if the ABI or the schema breaks its record (CTest checks the blobs)
#   tests/format/record.sh update    rewrites every record, for a change that is meant to break compatibility
set -euo pipefail
cd "$(dirname "$0")/../.."
here=tests/format
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The header alone is the ABI, and sdk/api defines its functions. Debug information gives their types.
describe_abi() {
  cmake --build build-host --target tdoracle_shared >/dev/null
  {
    echo '#include "tdoracle/tdoracle.h"'
    nm -D --defined-only --format=just-symbols build-host/libtdoracle.so | sed 's/.*/__typeof__(&)* abi_&;/'
  } | cc -g -shared -fPIC -fdebug-prefix-map="$PWD"=. -Iinclude -x c - -o "$work/abi.so"
  abidw --no-corpus-path --no-comp-dir-path --no-show-locs --no-architecture --no-elf-needed --type-id-style hash "$work/abi.so"
}

# Enumerators are not in any function's type, so the debug information above leaves them out.
describe_constants() {
  cc -E -P -dD include/tdoracle/tdoracle.h | grep -oP 'TDO_\w+ = \w+|(?<=#define )TDO_(?!VERSION|FORMAT_VERSION|API)\w+ .*'
}

# record_blob NAME INPUT [OPTION...]
record_blob() {
  build-host/bin/tdo build -o "$here/blobs/$1.tdo" "${@:2}"
  build-host/bin/print_answers "$here/blobs/$1.tdo" 150 | cut -d ' ' -f 1-4 >"$here/answers/$1.txt"
}

case ${1:-} in
  check)
    describe_abi >"$work/abi.xml"
    abidiff --no-added-syms $here/abi.xml "$work/abi.xml"
    describe_constants >"$work/constants.txt"
    if grep -vxFf "$work/constants.txt" $here/constants.txt; then echo "These constants have changed." && exit 1; fi
    flatc --conform $here/schemas/tdoracle.fbs --cpp -o "$work" schemas/tdoracle.fbs
    echo "The ABI and the schema conform to their records."
    ;;
  update)
    cmake --build build-host --parallel "${JOBS:-$(nproc)}" --target tdo print_answers
    describe_abi >$here/abi.xml
    describe_constants >$here/constants.txt
    for schema in schemas/*.fbs; do grep -vE '^ *(//|$)' "$schema" >"$here/$schema"; done
    village=("$here/village.osm" --traffic typical)
    record_blob cells "${village[@]}" --count 4
    record_blob flat "${village[@]}" --landmarks spread --count 3
    record_blob routes-only "${village[@]}" --count 4 --routes-only
    # A graph file's links and geometry are stored differently from a map's.
    build-host/bin/tdo sample --vertices 30 -o "$work/graph.tpgr"
    record_blob graph "$work/graph.tpgr" --count 3 --epsilon 0.1
    ;;
  *) echo "usage: $0 check|update" >&2 && exit 2 ;;
esac
