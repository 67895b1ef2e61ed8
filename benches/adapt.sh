#!/usr/bin/env bash
# Two-fold validation of `adapt` by document: each half is scored by a model adapted to the other.
# Usage: adapt.sh BINARY SET OUTPUT [OPTIONS OF adapt]
# SET is a folder named articles, office, latex-tables, ctdar2019, unlv or edgar. PAGES=N gives `adapt`
# only N labelled pages with tables, of articles, latex-tables or unlv. FROM_NOTHING=1 runs `train` on
# the labelled pages in its place, for a model that has seen no generated page.
set -euo pipefail

tablesmith=$(realpath "$1")
set=$(realpath "$2")
kind=$(basename "$set")
mkdir "$3"
cd "$3"
shift 3

case $kind in
articles | office | latex-tables) documents=("$set"/docs/*.pdf) measure=perfect-structure ;;
ctdar2019) documents=("$set"/*.jpg) measure=adjacency ;;
unlv) documents=("$set"/*.png) measure=iou ;;
edgar) documents=("$set"/*.txt) measure=lines ;;
*) echo "$kind is none of the six sets" >&2 && exit 2 ;;
esac

# The lines of a file of labels that name a document in the folder $1.
lines_for() { grep -F -f <(ls "$1") "$2"; }

for fold in 0 1; do
    mkdir seen$fold
    unseen=()
    for index in "${!documents[@]}"; do
        document=${documents[index]}
        if ((index % 2 == fold)); then unseen+=("$document"); else ln -s "${document%.*}".* seen$fold; fi
    done
    truth=seen$fold
    case $kind-${PAGES:-all} in
    unlv-all) lines_for seen$fold "$set/boxes.csv" >boxes && mv boxes seen$fold/boxes.csv ;;
    unlv-*)
        ls seen$fold | tail -n +$((PAGES + 1)) | while read -r name; do rm "seen$fold/$name"; done
        lines_for seen$fold "$set/boxes.csv" >boxes && mv boxes seen$fold/boxes.csv
        ;;
    edgar-*) lines_for seen$fold "$set/labels.jsonl" >labels && mv labels seen$fold/labels.jsonl ;;
    latex-tables-* | articles-[0-9]*)
        ln -sfn "$set/docs" docs
        truth=truth$fold.jsonl
        lines_for seen$fold "$set/truth.jsonl" >"$truth"
        if [ -n "${PAGES:-}" ]; then
            # One page of each document before a second of any.
            grep -F '<td' "$truth" | awk -F'"' '{print seen[$4]++ "\t" $0}' | sort -s -n -k1,1 |
                awk -v most="$PAGES" 'NR <= most' | cut -f2- >some && mv some "$truth"
        fi
        ;;
    esac
    if [ -n "${FROM_NOTHING:-}" ]; then
        "$tablesmith" train "$truth" -o adapted$fold/model.json "$@"
    else
        "$tablesmith" adapt "$truth" -o adapted$fold "$@"
    fi
    "$tablesmith" detect "${unseen[@]}" >>before.jsonl 2>/dev/null
    "$tablesmith" detect "${unseen[@]}" --model adapted$fold/model.json >>after.jsonl 2>/dev/null
done

for results in before after; do
    echo "$results"
    "$tablesmith" eval "$set" --found $results.jsonl --measure $measure 2>/dev/null | sed -n "/^$measure/,\$p"
done
