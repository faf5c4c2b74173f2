# Every target installs what it needs into .venv. Python 3.11 or later is all that must be there.
PYTHON ?= python3
PORT ?= 8000
DATA_DIR ?= clearway-data
PYTEST_ARGS ?= -n 2 --dist loadfile

# Node.js comes from a wheel, and the scripts that need it look for it on the PATH.
WITH_NODE := PATH="$(CURDIR)/.venv/bin:$$PATH"
NPM := $(WITH_NODE) npm
PIP_INSTALL := .venv/bin/python -m pip install --quiet --disable-pip-version-check

.PHONY: run test check format dashboard constraints

# Serve the demo.
run: .venv/run.installed dashboard
	.venv/bin/clearway serve --demo --port $(PORT) --data-dir "$(DATA_DIR)"

# Run all tests, with throwaway PostGIS and Redis servers.
test: .venv/test.installed frontend/node_modules/.installed dashboard
	cd frontend && $(NPM) test
	$(WITH_NODE) .venv/bin/pytest $(PYTEST_ARGS)

# Style, types and the direction of imports.
check: .venv/test.installed frontend/node_modules/.installed
	.venv/bin/ruff check
	.venv/bin/ruff format --check
	.venv/bin/mypy
	.venv/bin/lint-imports
	cd frontend && $(NPM) run lint && $(NPM) run typecheck

format: .venv/test.installed frontend/node_modules/.installed
	.venv/bin/ruff check --fix
	.venv/bin/ruff format
	cd frontend && $(NPM) run format

# Does nothing while the built dashboard matches its sources.
dashboard: .venv/run.installed
	.venv/bin/python hatch_build.py

# Pin the newest versions that pyproject.toml allows.
constraints:
	scripts/pin-versions.sh "$(PYTHON)"

.venv/run.installed: pyproject.toml constraints.txt
	scripts/install-system-packages.sh run "$(PYTHON)"
	test -x .venv/bin/pip || "$(PYTHON)" -m venv .venv
	@echo "Installing Clearway and building its dashboard. The first time takes a few minutes."
	$(PIP_INSTALL) --constraint constraints.txt --editable '.[dashboard]'
	touch $@

.venv/test.installed: .venv/run.installed
	scripts/install-system-packages.sh test "$(PYTHON)"
	$(PIP_INSTALL) --constraint constraints.txt --editable '.[dashboard,dev]'
	touch $@

frontend/node_modules/.installed: frontend/package-lock.json | .venv/run.installed
	cd frontend && $(NPM) ci
	touch $@
