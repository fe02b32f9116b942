#!/usr/bin/env bash
# Build a wheel, install it with no development tools, and run it away from the checkout.
set -euo pipefail
away="$(mktemp -d)"
trap 'rm -rf "$away"' EXIT
.venv/bin/python -m build --outdir "$away" . > "$away/build.log" 2>&1 || { cat "$away/build.log"; exit 1; }
.venv/bin/python -m venv "$away/venv"
cd "$away"
venv/bin/python -m pip install --quiet ./*.whl
printf 'id,tea,coffee\n1,10,7\n2,8,9\n3,,6\n' > survey.csv
venv/bin/uefpp solve survey.csv --method exact -o prices.xlsx
venv/bin/python -m uefpp evaluate survey.csv prices.xlsx --json | grep '"profit": 21.0'
