#!/usr/bin/env bash
# What later releases must stay compatible with: each release's ABI, constants and schema, and small blobs with their
# answers. Those of 1.0.0 lie in this folder, and each later release has a folder of its own. None is ever rewritten.
# arenas/RELEASE.txt has the arena sizes that a release reported for its own blobs and for all earlier ones.
#
#   tests/format/record.sh check     fails if a record has changed or is broken (CTest replays the blobs)
#   tests/format/record.sh add       writes the records of the current release, from build-host
set -euo pipefail
shopt -s nullglob
cd "$(dirname "$0")/../.."
here=tests/format
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# preprocess INCLUDE_DIR [OPTION...]: every public header.
preprocess() { printf '#include "%s"\n' "$1"/tdoracle/*.h | cc -E -P -I"$1" "${@:2}" -x c -; }

# The headers alone are the ABI. A pointer to each function and struct puts their types into debug information.
describe_abi() {
  preprocess "$1" >"$work/headers.c"
  {
    cat "$work/headers.c"
    grep -oP '\btdo_\w+(?=\((?!\*))' "$work/headers.c" | sort -u | sed 's/.*/__typeof__(&)* abi_&;/'
    grep -oP '^} \Ktdo_\w+' "$work/headers.c" | sed 's/.*/&* abi_&;/'
  } | cc -g -shared -fPIC -x c - -o "$work/abi.so"
  abidw --no-corpus-path --no-comp-dir-path --no-show-locs --no-architecture --no-elf-needed --type-id-style hash "$work/abi.so"
}

# Enumerators are in no function's type, so the description above leaves them out. Initialisers grow with their structs.
describe_constants() {
  preprocess "$1" -dD | grep -oP 'TDO_\w+ = [^,}]*[^,} ]|(?<=#define )TDO_(?!VERSION|FORMAT_VERSION|API|\w+_INIT\b)\w+ .*'
}

# headers_conform INCLUDE_DIR RELEASE_DIR...
headers_conform() {
  describe_abi "$1" >"$work/abi.xml"
  describe_constants "$1" >"$work/constants.txt"
  local release
  for release in "${@:2}"; do
    $here/without_growth.py "$release/abi.xml" "$work/abi.xml" >"$work/as_recorded.xml" || return
    abidiff --no-added-syms --harmless "$release/abi.xml" "$work/as_recorded.xml" || return
    if grep -vxFf "$work/constants.txt" "$release/constants.txt"; then echo "These constants have changed." && return 1; fi
  done
}

# judge allowed|refused SED_SCRIPT: tries the check on trial.h with one change.
judge() {
  sed -E "$2" $here/trial.h >"$work/trial/tdoracle/trial.h"
  if cmp -s $here/trial.h "$work/trial/tdoracle/trial.h"; then echo "This changes nothing: $2" && exit 1; fi
  cc -fsyntax-only "$work/trial/tdoracle/trial.h"
  local verdict=allowed
  headers_conform "$work/trial" "$work/trial" >/dev/null 2>&1 || verdict=refused
  [[ $verdict == "$1" ]] || { echo "The check is wrong: it $verdict $2" && exit 1; }
}

try_the_check() {
  mkdir -p "$work/trial/tdoracle" && cp $here/trial.h "$work/trial/tdoracle"
  describe_abi "$work/trial" >"$work/trial/abi.xml"
  describe_constants "$work/trial" >"$work/trial/constants.txt"
  local grow='s/^} tdo_sized;/uint32_t reserved; uint32_t more;\n&/'
  judge allowed "$grow"
  judge allowed 's/^int tdo_call.*/& int tdo_more(void);/'
  judge refused 's/^} tdo_frozen;/uint32_t more;\n&/'
  judge refused 's/^} tdo_sized;/uint32_t in_the_padding;\n&/'
  judge refused 's/uint32_t struct_size;/& uint32_t in_the_hole;/'
  judge refused 's/uint32_t last;/uint32_t reserved; &/'
  judge refused '/uint32_t last;/d'
  judge refused 's/uint32_t last;/uint32_t renamed;/'
  judge refused "$grow;s/uint32_t last;/int32_t last;/"
  judge refused 's/uint64_t offset/uint32_t offset/'
  judge refused 's/tdo_call\(/&int more, /'
  judge refused '/tdo_call/d'
  judge refused 's/TDO_ENUMERATOR = 2/& + 4/'
  judge refused 's/TDO_MACRO 8/TDO_MACRO 16/'
}

check() {
  local releases=("$here" "$here"/[0-9]*/) release schema
  for release in "${releases[@]}"; do
    (cd "$release" && sha256sum --check --quiet SHA256SUMS)
    for schema in "$release"/schemas/*.fbs; do flatc --conform "$schema" --cpp -o "$work" "schemas/${schema##*/}"; done
  done
  (cd $here/arenas && sha256sum --check --quiet SHA256SUMS)
  for release in 1.0.0 "${releases[@]:1}"; do
    release=$(basename "$release")
    grep -qF " $release.txt" $here/arenas/SHA256SUMS || { echo "Release $release has no record of its arenas." && exit 1; }
  done
  headers_conform include "${releases[@]}"
  try_the_check
  echo "The ABI and the schema conform to the records in ${releases[*]}"
}

# record_blob NAME INPUT [OPTION...]
record_blob() {
  build-host/bin/tdo build -o "$work/release/blobs/$1.tdo" "${@:2}"
  build-host/bin/print_answers "$work/release/blobs/$1.tdo" 150 | cut -d ' ' -f 1-4 >"$work/release/answers/$1.txt"
}

# Prints "BLOB QUERY BYTES" for every recorded blob. BLOB is like "cells" or "1.1.0/cells", and QUERY a TDO_QUERY_ value.
describe_arenas() {
  local blob name
  for blob in "$here"/blobs/*.tdo "$here"/[0-9]*/blobs/*.tdo; do
    name=${blob#"$here"/} name=${name/blobs\//}
    build-host/bin/print_arena_sizes "$blob" | sed "s|^|${name%.tdo} |"
  done
}

add() {
  local version schema village=("$here/village.osm" --traffic typical)
  version=$(preprocess include -dD | grep -oP '#define TDO_VERSION_(MAJOR|MINOR|PATCH) \K\d+' | paste -sd .)
  if [[ $version == 1.0.0 || -e $here/$version ]]; then echo "Release $version has its records already." >&2 && exit 1; fi
  cmake --build build-host --parallel "${JOBS:-$(nproc)}" --target tdo print_answers print_arena_sizes
  mkdir -p "$work"/release/{answers,blobs,schemas}
  describe_abi include >"$work/release/abi.xml"
  describe_constants include >"$work/release/constants.txt"
  for schema in schemas/*.fbs; do grep -vE '^ *(//|$)' "$schema" >"$work/release/$schema"; done

  record_blob cells "${village[@]}" --count 4
  record_blob flat "${village[@]}" --landmarks spread --count 3
  record_blob routes-only "${village[@]}" --count 4 --routes-only
  record_blob levels "${village[@]}" --cell-size 8
  record_blob compact "${village[@]}" --cell-size 8 --compact
  # A graph file's links and geometry are stored differently from a map's.
  build-host/bin/tdo sample --vertices 30 -o "$work/graph.tpgr"
  record_blob graph "$work/graph.tpgr" --count 3 --epsilon 0.1

  (cd "$work/release" && sha256sum abi.xml constants.txt answers/* blobs/* schemas/* >SHA256SUMS)
  mv "$work/release" "$here/$version"
  describe_arenas >"$here/arenas/$version.txt"
  (cd $here/arenas && sha256sum "$version.txt" >>SHA256SUMS)
  echo "Wrote $here/$version and $here/arenas/$version.txt"
}

case ${1:-} in
  check | add) "$1" ;;
  *) echo "usage: $0 check|add" >&2 && exit 2 ;;
esac
