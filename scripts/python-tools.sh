#!/bin/sh
# Installs the Python packages that `make interop` needs. Usage: python-tools.sh VENV
set -eu

venv=$1
scripts=$(dirname "$0")
python3 -c 'import ensurepip' 2>/dev/null || "$scripts/packages.sh" python3-venv
if ! cmp -s "$scripts/requirements.txt" "$venv/requirements.txt"; then
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --no-compile -r "$scripts/requirements.txt"
    cp "$scripts/requirements.txt" "$venv"
fi
