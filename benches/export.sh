#!/usr/bin/env bash
# Processor time and peak memory of each export, for 500 pages and for ten times as many. Usage: export.sh BINARY
set -euo pipefail

tablesmith=$(realpath "$1")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"

# The same pages ten times over, so that the largest page is the same and only their number differs.
"$tablesmith" generate -n 500 --dpi 96 --images jpeg -o pages >/dev/null
for format in "coco --classes layout" "yolo --classes structure" markdown doctags latex parquet; do
    for pages in 500 5000; do
        # shellcheck disable=SC2046,SC2086
        /usr/bin/time -o time -f "%U %S %M" "$tablesmith" convert $(yes pages | head -n $((pages / 500))) --to $format -o export >/dev/null 2>&1
        awk -v name="$format, $pages pages" '{printf "%s: %.1f s, %d MB\n", name, $1 + $2, $3 / 1024}' time
        rm -r export
    done
done
