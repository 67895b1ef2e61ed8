#!/bin/sh
# Rebuilds the built-in models from generated pages. Usage: params.sh BINARY [ICDAR_FOLDER]
set -eu

tablesmith=$1
pages=$(mktemp -d)
trap 'rm -rf "$pages"' EXIT

[ -z "${2:-}" ] || "$tablesmith" fit "$2" -o params/profiles/government.json --force

"$tablesmith" generate --profile wang -n 5000 --seed 1 -o "$pages/wang"
"$tablesmith" train "$pages/wang" --method wang -o params/models/wang.json --force

"$tablesmith" generate -n 24000 --seed 101 -o "$pages/clean"
"$tablesmith" generate -n 3000 --seed 102 --dpi 200 --degrade scan -o "$pages/scans"
"$tablesmith" train "$pages/clean" --images "$pages/scans" --method statistical --epochs 7 \
    -o params/models/statistical.json --force
