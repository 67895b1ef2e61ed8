#!/usr/bin/env bash
# Two-fold cross-validation by document on an ICDAR 2013 folder, with five kinds of training.
# Writes each one's results into OUTPUT, and scores them. Usage: training-data.sh BINARY FOLDER OUTPUT
set -euo pipefail

tablesmith=$(realpath "$1")
pdfs=("$(realpath "$2")"/*.pdf)
kinds=(fitted real both fine-real fine-both)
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
    "$tablesmith" train "${seen[@]}" --fine-tune -o fine-real$fold.json
    "$tablesmith" train pages$fold "${seen[@]}" --fine-tune -o fine-both$fold.json
    for kind in "${kinds[@]}"; do
        "$tablesmith" detect --model $kind$fold.json "${unseen[@]}" >>$kind.jsonl
    done
done

for kind in "${kinds[@]}"; do
    echo "$kind"
    "$tablesmith" eval "${pdfs[@]}" --found "$kind.jsonl" --measure characters,adjacency
done
