#!/usr/bin/env bash
# Installs the pinned versions into .venv. uv is several times faster than pip, but does not read
# pip's settings, such as a mirror, so pip takes over where uv fails.
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ -x .venv/bin/uv ]]; then
    .venv/bin/uv pip install --quiet --python .venv/bin/python --constraint constraints.txt "$@" &&
        exit 0
    echo "Trying again with pip." >&2
fi
.venv/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt "$@"
