#!/bin/sh
# Records what a release wrote, for ReleaseTest and ReleaseApiTest. See docs/compatibility.md.
# Usage: record.sh HOME, where HOME is the release's unpacked archive.
set -euf
home=$(cd "${1:?name the unpacked archive of the release}" && pwd)
cd "$(dirname "$0")"
rm -rf api.jar cache help results scratch table.csv
mkdir help scratch
export STYLOTRIM_CACHE="$PWD/cache"

"$home/bin/stylotrim" --help >help/stylotrim.txt
sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p' help/stylotrim.txt | while read -r command; do
  "$home/bin/stylotrim" "$command" --help >"help/$command.txt"
done

grep -v -e '^#' -e '^$' commands.txt | while read -r first rest; do
  # shellcheck disable=SC2086 # A list of words.
  case $first in
    *:) set -- $rest --out "./results/${first%:}" ;;
    *) set -- $first $rest ;;
  esac
  JAVA_OPTS="${JAVA_OPTS:-} -Dstylotrim.results=scratch" "$home/bin/stylotrim" "$@" >/dev/null
done
# One folder stays whole. Of the others, only what programs read is needed.
find results -type f ! -path 'results/curves/*' ! -name '*.csv' ! -name '*.json' -delete

mkdir scratch/api
find "$home/lib" -name 'bregman-core-*' -o -name 'corpus-tools-*' -o -name 'stylometry-*' -o -name 'report-*' |
  while read -r jar; do (cd scratch/api && jar --extract --file "$jar" org); done
(cd scratch/api && find org -name '*.class' | grep -E -x -f ../../api.txt | sort >../promised &&
  jar --create --no-manifest --file ../../api.jar @../promised)
rm -r scratch
