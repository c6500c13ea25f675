# Each target does its own set-up in $(VENV), given only Python 3.11 or later.
PYTHON ?= python3
VENV ?= .venv
DIR ?= site
BIN = $(VENV)/bin
# The tests start Python many times, so it keeps its bytecode even if the environment says not to.
PYTEST = PYTHONDONTWRITEBYTECODE= $(BIN)/pytest --numprocesses 2 --dist worksteal

.PHONY: run site quick test lint bench assets

run: $(VENV)/installed
	$(BIN)/tlviz serve $(ARGS)

site: $(VENV)/installed-site
	$(BIN)/tlviz site $(DIR) $(ARGS)

quick: $(VENV)/installed-dev
	TLVIZ_QUICK=1 $(PYTEST) --ignore tests/browser $(ARGS)

test: $(VENV)/installed-dev node_modules/installed
	$(BIN)/python -m tests.browser.chromium
	$(PYTEST) $(ARGS)

lint: $(VENV)/installed-dev node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python tools/lint_javascript.py

bench: $(VENV)/installed-dev $(VENV)/installed-bench
	$(BIN)/python -m tests.browser.chromium
	$(BIN)/python -m benchmarks $(ARGS)

assets: $(VENV)/installed-dev
	$(BIN)/python -m tests.browser.chromium
	$(BIN)/python -m assets.make_pictures
	$(BIN)/python -m assets.make_handout

node_modules/installed: package.json package-lock.json | $(VENV)/installed-dev
	$(BIN)/npm ci --no-audit --no-fund
	touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "tlviz needs Python 3.11 or later. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/installed-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@ $(VENV)/installed
