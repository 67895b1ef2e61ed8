#!/usr/bin/env bash
# Two-fold cross-validation by document on an ICDAR 2013 folder, with three kinds of training data.
# Writes fitted.jsonl, real.jsonl and both.jsonl into OUTPUT. Usage: training-data.sh BINARY FOLDER OUTPUT
set -euo pipefail

tablesmith=$(realpath "$1")
pdfs=("$(realpath "$2")"/*.pdf)
mkdir "$3"
cd "$3"

for fold in 0 1; do
    seen=() unseen=()
    for index in "${!pdfs[@]}"; do
        if ((index % 2 == fold)); then unseen+=("${pdfs[index]}"); else seen+=("${pdfs[index]}"); fi
    done
    "$tablesmith" fit "${seen[@]}" -o profile$fold.json
    "$tablesmith" generate -n 1500 --profile profile$fold.json -o pages$fold
    "$tablesmith" train pages$fold --epochs 5 -o fitted$fold.json
    "$tablesmith" train "${seen[@]}" -o real$fold.json
    "$tablesmith" train pages$fold "${seen[@]}" --epochs 5 -o both$fold.json
    for kind in fitted real both; do
        "$tablesmith" detect --model $kind$fold.json "${unseen[@]}" >>$kind.jsonl
    done
done
