#!/usr/bin/env bash
# Installs what is missing, builds tdo, turns a made-up town into a blob, and drives across it at night and at rush
# hour. It writes only to build-host/. JOBS limits the compiler's processes.
set -euo pipefail
cd "$(dirname "$0")/.."

sdk/install-packages.sh build
cmake --preset host --log-level=WARNING
cmake --build --preset host --parallel "${JOBS:-$(nproc)}" --target tdo

folder=build-host/quickstart
PATH=$PWD/build-host/bin:$PATH
mkdir -p $folder
cd $folder

show() {
  printf '\n$ %s\n' "$*"
  "$@"
}

trip=(--from '45.0,8.98' --to '45.0,9.02')
show tdo sample -o town.osm
show tdo build town.osm --speeds town.csv -o town.tdo
show tdo route town.tdo "${trip[@]}" --depart 03:00
show tdo route town.tdo "${trip[@]}" --depart 08:00 --html trip.html

cat <<END

Open $folder/trip.html to see the route change through the day.
The tool is build-host/bin/tdo, and docs/cli.md is its manual.
END
