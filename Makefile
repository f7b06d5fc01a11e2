PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: report test test-slow lint docs system

report: $(VENV)/.installed
	$(BIN)/seepcheck check examples/drop-spillway.yaml --pdf out/drop-spillway.pdf

test: $(VENV)/.installed-test
	$(BIN)/pytest -q -n auto -m "not slow"

test-slow: $(VENV)/.installed-test
	$(BIN)/pytest -q -n auto -m slow

lint: $(VENV)/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: $(VENV)/.installed
	$(BIN)/python docs/generate.py
	$(BIN)/python scripts/pictures.py
	$(BIN)/python scripts/figures.py

system:
	@sh scripts/system-packages $(PYTHON)

$(BIN)/pip: | system
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.installed-%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[sign,$*]"
	touch $@
