#!/bin/sh
# Rebuilds the built-in models from generated pages. Usage: params.sh BINARY [ICDAR_FOLDER]
set -eu

tablesmith=$1
pages=$(mktemp -d)
trap 'rm -rf "$pages"' EXIT

[ -z "${2:-}" ] || "$tablesmith" fit "$2" -o params/profiles/government.json --force

# The model of `wang` that ships saw other pages of this profile, so a rebuilt one differs from it.
"$tablesmith" generate --profile wang -n 5000 --seed 1 -o "$pages/wang"
"$tablesmith" train "$pages/wang" --method wang -o params/models/wang.json --force

varied=params/training.json

kinds=default:3,report:2,office:1.5,journal:1.2,scientific:1,government:1,financial:0.7,filing:0.5,typescript:0.8
kinds=$kinds,invoice:0.7,statement:0.4,spreadsheet:0.7,slides:0.4,receipt:0.3,$varied:5,params/ruled.json:3,params/tuning.json:2.5
scripts=en:64,zh:22,de:2,fr:2,es:2,ru:2,ja:3,ar:2,hi:1
# Takes the number of pages, the seed, the resolution, the degradation and the image format.
pictures() {
    "$tablesmith" generate -n "$1" --seed "$2" --dpi "$3" --degrade "$4" --images "$5" -o "$pages/pixels-$2" \
        --profile "$kinds" --language $scripts
}
pictures 4500 111 180 bent jpeg
pictures 1200 112 110 screen jpeg
pictures 2200 113 170 scan png
pictures 500 114 200 fax png
pictures 600 115 130 photo jpeg
pictures 1200 116 100 none png
pictures 600 117 72 none jpeg
pixels=params/pixels.safetensors
"$tablesmith" train "$pages"/pixels-* --pixels -o $pixels --force
rm -r "$pages"/pixels-*

# The model of `statistical` that ships saw the words of its images as a threshold found them, so a rebuilt one differs from it.
mixture="default:5,office:2,filing:1.4,journal:1.2,scientific:1,report:1.4,invoice:0.8,statement:0.7,$varied:12"
languages=en:75,de:2,fr:2,es:2,ru:1,zh:14,ja:2,ar:1,hi:1
# Only the labels of these are read, so their images can be small.
"$tablesmith" generate -n 54000 --seed 101 --dpi 72 -o "$pages/clean" --profile "$mixture" --language $languages
"$tablesmith" generate -n 6000 --seed 102 --dpi 110 -o "$pages/screens" \
    --profile "default:3,report:2,slides:1.5,$varied:3" --language en:85,zh:15
"$tablesmith" generate -n 12000 --seed 103 --dpi 200 --degrade scan -o "$pages/scans" \
    --profile "report:3,typescript:1.5,financial:0.7,filing:0.3,$varied:1.5"
"$tablesmith" train "$pages/clean" --images "$pages/screens" --images "$pages/scans" --pixel-model $pixels \
    --set table_bias=0 --set wall_weight=8 --method statistical --epochs 24 -o "$pages/trained.safetensors"

# The networks are all but right on pages like those that they learned from, so tuning needs others.
unfamiliar=government:1.5,financial:1,form:1,spreadsheet:0.5,delivery-note:0.5,slides:0.5,typescript:0.5,journal:1,report:1
# As in real documents, most pages have no table. Read from their images, they show what is taken for one.
"$tablesmith" generate -n 1500 --seed 104 --dpi 110 -o "$pages/screens-2" --profile "$unfamiliar,params/tuning.json:12"
"$tablesmith" generate -n 1500 --seed 105 --dpi 200 --degrade scan -o "$pages/scans-2" \
    --profile "$unfamiliar,params/tuning.json:12"
# The search stops before its first restart, which would move far for gains that are only noise.
# `grid_weight` stays: raised, it drops sure tables whose cells are odder than any generated ones.
"$tablesmith" tune "$pages/screens-2" "$pages/scans-2" --words-from images --pixel-model $pixels --objective iou --holdout 0 --max-trials 30 \
    --parameters table_bias,merge_bias,pair_weight,overhang_weight,min_confidence \
    --set wall_gap_weight=4 --set unruled_cost=8 --set flush_weight=6 --model "$pages/trained.safetensors" -o "$pages/regions.safetensors"

"$tablesmith" generate -n 3000 --seed 106 --dpi 72 -o "$pages/clean-2" --profile "$unfamiliar,$varied:5" --language $languages
grid=row_bias,column_bias,span_bias,blank_span_bias,flush_weight,apart_cost,regularity
drawing=rule_weight,wall_weight,unruled_cost,gap_weight,wall_gap_weight,fill_weight,underline_weight
"$tablesmith" tune "$pages/clean-2" --objective as-read --holdout 0 --max-trials 120 --parameters $grid,$drawing \
    --model "$pages/regions.safetensors" -o "$pages/tuned.safetensors"
cp "$pages/tuned.safetensors" params/models/statistical.safetensors
