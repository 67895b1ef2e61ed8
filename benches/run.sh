#!/usr/bin/env bash
# Measures generation against pdflatex, and detection against pdftotext, in processor time.
# Usage: run.sh BINARY [FOLDER_OF_PDFS]. AUGRAPHY may give the full path of a Python that has Augraphy, to time that too.
set -euo pipefail

tablesmith=$(realpath "$1")
pdfs=${2:+$(realpath "$2")}
benches=$(realpath "$(dirname "$0")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Runs a command over COUNT pages, and sets ms (a page) and mb (the largest process).
measure() {
    local count=$1
    shift
    /usr/bin/time -o time -f '%U %S %M' "$@" >out 2>err || { cat err >&2; exit 1; }
    read -r ms mb < <(awk -v n="$count" '{printf "%.2f %d\n", 1000 * ($1 + $2) / n, $3 / 1024}' time)
}
ratio() { awk -v a="$1" -v b="$2" 'BEGIN {printf "%.1f", a / b}'; }

"$tablesmith" generate -n 1 -o warm >/dev/null
# A machine's speed drifts, so each round measures its own baseline.
for round in 1 2 3; do
    measure 60 sh -c "pdflatex -interaction=batchmode '$benches/baseline.tex' && pdftoppm -r 150 -gray baseline.pdf page"
    [ "$(ls page-*.pgm | wc -l)" = 60 ] || { echo "the baseline must have 60 pages" >&2; exit 1; }
    baseline=$ms
    echo "round $round: pdflatex and pdftoppm: $baseline ms a page"
    for degrade in none scan; do
        rm -rf $degrade
        measure 2000 "$tablesmith" generate -n 2000 --jobs 1 --degrade $degrade --timings -o $degrade
        echo "generate --degrade $degrade: $ms ms a page, $(ratio "$baseline" "$ms") times as fast, $mb MB"
        tail -n 1 out
    done
done
[ -z "${AUGRAPHY:-}" ] || "$AUGRAPHY" "$benches/time_augraphy.py" none

# Ten pages of a table of ROWS rows, in type small enough for the longest.
for rows in 100 1000; do
    awk -v rows=$rows 'BEGIN {
        print "\\documentclass{article}\\pdfpageheight=14000pt\\textheight=13500pt\\begin{document}"
        for (page = 0; page < 10; page++) {
            print "\\begin{tabular}{lrrrrr}"
            for (row = 0; row < rows; row++) print "Item " row " & " row * 7 " & 1.5 & 22 & 318 & 4.25 \\\\"
            print "\\end{tabular}\\newpage"
        }
        print "\\end{document}" }' >rows$rows.tex
    pdflatex -interaction=batchmode rows$rows.tex >/dev/null
    measure 10 "$tablesmith" detect rows$rows.pdf
    echo "detect, $((7 * rows)) words a page: $ms ms a page"
done

[ -n "$pdfs" ] || exit 0
measure 1 sh -c 'for pdf in "$0"/*.pdf; do pdftotext -bbox "$pdf" -; done' "$pdfs"
baseline=$ms
measure 1 "$tablesmith" detect "$pdfs"/*.pdf
echo "detect: $ms ms in all, $(ratio "$ms" "$baseline") times pdftotext -bbox ($baseline ms)"
