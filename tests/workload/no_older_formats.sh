#!/bin/sh
# no_older_formats.sh TDO USUAL LEAN MAP OLD.tdo...
# USUAL is print_answers, and LEAN is the same with a library built with TDO_NO_OLDER_FORMATS. LEAN must refuse each old
# blob for its format, and answer as USUAL does on a new blob of MAP.
set -eu
tdo=$1 usual=$2 lean=$3 map=$4
shift 4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

[ $# -gt 0 ]
for blob; do
  if "$lean" "$blob" 1 >/dev/null 2>"$work/error" || ! grep -q "older format version" "$work/error"; then
    echo "$blob is not refused with TDO_OLDER_FORMAT: $(cat "$work/error")" >&2
    exit 1
  fi
done

"$tdo" build "$map" --traffic typical --cell-size 8 -o "$work/new.tdo" >/dev/null
"$usual" "$work/new.tdo" 150 >"$work/usual"
"$lean" "$work/new.tdo" 150 >"$work/lean"
[ -s "$work/lean" ]
diff "$work/usual" "$work/lean"
