#!/bin/sh
# Loads our exports with their real consumers, and compares our measures with others'.
# Usage: interop.sh BINARY VENV
set -eu

tablesmith=$(realpath "$1")
scripts=$(dirname "$0")
venv=$2

for script in "$scripts"/interop_*.py; do
    "$venv/bin/python" "$script" "$tablesmith"
done
