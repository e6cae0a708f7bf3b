# Each target sets up .venv by itself, from nothing but Python 3.11 or later.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo serve test test-browser lint bench docs

# `check` exits 1 here, because some of the examples are meant to fail.
demo: $(VENV)/has-test
	@$(BIN)/python examples/make_hill.py build/synthetic-terrain
	$(BIN)/cfrcheck check examples/filings --terrain build/synthetic-terrain || test $$? -eq 1

# For example: make serve OPTIONS="--port 8080 --no-browser"
serve: $(VENV)/has-test
	$(BIN)/cfrcheck serve $(OPTIONS)

# Without bytecode, each process that a test starts would compile the engine again.
test: $(VENV)/has-test
	$(BIN)/python -m compileall -q engine/
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadgroup --quiet -m "not browser"

test-browser: $(VENV)/has-test
	$(BIN)/python -m compileall -q engine/
	$(BIN)/python -m pytest --quiet -m browser

lint: $(VENV)/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict engine
	$(BIN)/lint-imports --no-cache
	$(BIN)/cfrcheck rules lint
	$(BIN)/cfrcheck rules test
	$(BIN)/python tools/make_reference.py --check

# An installed wheel comes with its bytecode, so the checkout gets its own before it is timed.
bench: $(VENV)/has-test
	$(BIN)/python -m compileall -q engine/
	$(BIN)/python benchmarks/run.py $(ONLY)

docs: $(VENV)/has-test
	$(BIN)/python tools/make_reference.py

$(VENV)/has-test $(VENV)/has-dev: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "cfrcheck needs Python 3.11 or later")'
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$(@:$(VENV)/has-%=%)]"
	@touch $@ $(VENV)/has-test
