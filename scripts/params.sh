#!/bin/sh
# Rebuilds the built-in models from generated pages. Usage: params.sh BINARY [ICDAR_FOLDER]
# The models that ship saw no genres, `typescript` pages or dark edges, so a rebuilt one differs from them.
set -eu

tablesmith=$1
pages=$(mktemp -d)
trap 'rm -rf "$pages"' EXIT

[ -z "${2:-}" ] || "$tablesmith" fit "$2" -o params/profiles/government.json --force

"$tablesmith" generate --profile wang -n 5000 --seed 1 -o "$pages/wang"
"$tablesmith" train "$pages/wang" --method wang -o params/models/wang.json --force

varied=params/training.json
"$tablesmith" generate -n 26000 --seed 101 --dpi 120 -o "$pages/clean" \
    --profile "default:11,scientific:2.5,report:2,$varied:7" \
    --language en:85,de:2,fr:2,es:2,ru:1,zh:4,ja:2,ar:1,hi:1
"$tablesmith" generate -n 5000 --seed 104 --dpi 110 -o "$pages/screens" \
    --profile "default:3,report:2,slides:0.6,$varied:3" --language en:85,zh:15
"$tablesmith" generate -n 3000 --seed 102 --dpi 200 --degrade scan -o "$pages/scans" \
    --profile "report:3,$varied:1"
# Real tables hold together over wider gaps than ours, their lines are more often rows and columns,
# and their cells span less often. What the model doubts on real pages is mostly no table.
"$tablesmith" train "$pages/clean" --images "$pages/screens" --images "$pages/scans" \
    --set merge_bias=3.5 --set row_bias=0.5 --set column_bias=1 --set span_bias=-0.5 \
    --set table_bias=-1.5 --set min_confidence=0.92 \
    --method statistical --epochs 9 -o params/models/statistical.json --force
