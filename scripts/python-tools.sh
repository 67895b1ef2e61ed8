#!/bin/sh
# Installs Python packages in a virtual environment. Usage: python-tools.sh VENV REQUIREMENTS
set -eu

venv=$1
scripts=$(dirname "$0")
python3 -c 'import ensurepip' 2>/dev/null || "$scripts/packages.sh" python3-venv
# A second run waits for the first.
mkdir -p "$venv"
exec 9>"$venv/install.lock"
flock 9
if ! cmp -s "$2" "$venv/requirements.txt"; then
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --no-compile -r "$2"
    cp "$2" "$venv/requirements.txt"
fi
