#!/usr/bin/env bash
# Trains YOLO11n from nothing on generated pages, on real pages, and on the first and then the second,
# and prints each one's AP50 on pages that none has seen. It needs no network. A step whose output is
# there is not repeated.
# Usage: yolo.sh BINARY VENV DATA OUTPUT
# VENV is from `make yolo-tools`. DATA holds the folders icdar2013-practice, unlv and ctdar2019.
set -euo pipefail

tablesmith=$(realpath "$1")
python=$(realpath "$2")/bin/python
data=$(realpath "$3")
benches=$(realpath "$(dirname "$0")")
mkdir -p "$4"
cd "$4"

yolo() { "$benches/../scripts/offline.sh" "$python" "$benches/yolo.py" "$@"; }

# NAME TRUTH SPLIT
export_pages() {
    [ -d "$1" ] && return
    "$tablesmith" convert "$2" --to yolo --classes tables --split "$3" -o "$1.partial" --force
    yolo shrink "$1.partial"
    mv "$1.partial" "$1"
}

# NAME SPLIT OPTIONS OF generate
generate() {
    [ -d "$1" ] && return
    "$tablesmith" generate -o "$1.pages" "${@:3}"
    export_pages "$1" "$1.pages" "$2"
    rm -r "$1.pages"
}

# RUN OPTIONS OF yolo.py
train() {
    [ -f "runs/$1.done" ] && return
    mkdir -p runs
    rm -rf "runs/$1"
    yolo train --run "runs/$1" "${@:2}" >"runs/$1.log" 2>&1
    touch "runs/$1.done"
}

generate clean 1,0,0 -n 2000 --seed 1
generate scans 1,0,0 -n 2000 --seed 2 --degrade scan
generate unseen 0,0,1 -n 200 --seed 3 --degrade scan
export_pages icdar "$data/icdar2013-practice" 1,0,1
export_pages unlv "$data/unlv" 1,0,1
export_pages ctdar "$data/ctdar2019" 0,0,1

real=({icdar,unlv}/images/train)
train generated {clean,scans}/images/train
train real "${real[@]}"
train real-mosaic "${real[@]}" --mosaic
train both "${real[@]}" --start runs/generated/weights/last.pt --seen 2000 --rate 0.003

echo "| Trained on | ICDAR | cTDaR | UNLV | Generated |"
for run in real real-mosaic generated both; do
    yolo score --run runs/$run {icdar,ctdar,unlv,unseen}/images/test 2>&1 | grep '^|'
done
