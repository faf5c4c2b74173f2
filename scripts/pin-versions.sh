#!/usr/bin/env bash
# Rewrites constraints.txt from a fresh install of the newest versions that pyproject.toml allows.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"${1:-python3}" -m venv "$scratch"
"$scratch/bin/python" -m pip install --quiet --editable '.[dashboard,dev]'
{
    echo '# The versions that the tests pass with. Renew them with "make constraints".'
    "$scratch/bin/python" -m pip freeze --exclude-editable
} >constraints.txt
