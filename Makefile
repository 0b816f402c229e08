# Every target sets up what it needs, from nothing but Python 3.11 or later and make.
PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --prefer-binary
# Compiling these from source needs tools that few machines have, so they must come as wheels.
WHEELS := --only-binary numpy,numba,llvmlite,scipy,pydantic-core
UNPINNED := The versions in constraints.txt cannot be installed with this Python on this machine. Trying any that can.
install = $(PIP) $(WHEELS) --constraint constraints.txt --editable $(1) \
	|| { echo "$(UNPINNED)" >&2; $(PIP) $(WHEELS) --editable $(1); }
# Only the checks of the front end use Node, which pip installs with the test tools.
WITH_NODE := PATH="$(CURDIR)/$(BIN):$$PATH"

.PHONY: site serve test test-quick lint lint-front bench docs lists near-misses designs families measures search-cost clean

site: .venv/.installed
	$(BIN)/costas build $(ARGS)

serve: site
	$(BIN)/costas serve

test: .venv/.installed-test
	$(BIN)/python tests/helpers/chromium.py
	$(BIN)/python tests/helpers/octave.py
	$(BIN)/python tests/helpers/firefox.py
	$(BIN)/python -m pytest --numprocesses 4 --dist loadfile --no-loadscope-reorder $(ARGS)

test-quick: .venv/.installed-test
	$(BIN)/python -m pytest --numprocesses auto --dist worksteal -m "not slow" $(ARGS)

lint: .venv/.installed-test lint-front
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy examples/costas-recorner/src
	$(BIN)/lint-imports

lint-front: node_modules/.installed
	$(WITH_NODE) node_modules/.bin/biome ci --error-on-warnings
	$(WITH_NODE) node_modules/.bin/tsc
	$(BIN)/djlint templates/pages templates/theme --lint
	@! LC_ALL=C.UTF-8 grep -rnE '^.{121}' templates --include='*.html' || ! echo 'These lines pass 120 columns.'

bench: .venv/.installed-bench
	$(BIN)/python -m benchmarks $(ARGS)

docs: .venv/.installed-test
	$(BIN)/python -m costas.tools.write_api_page

lists: .venv/.installed
	$(BIN)/python -m costas.tools.search_lists $(ARGS)

near-misses: .venv/.installed
	$(BIN)/python -m costas.tools.search_near_misses $(ARGS)

designs: .venv/.installed
	$(BIN)/python -m costas.tools.search_designs $(ARGS)

families: .venv/.installed
	$(BIN)/python -m costas.tools.sweep_families $(ARGS)

measures: .venv/.installed
	$(BIN)/python -m costas.tools.measure_orders $(ARGS)

search-cost: .venv/.installed
	$(BIN)/python -m costas.tools.time_full_searches

clean:
	rm -rf .costas-cache build dist

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: try make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	@echo 'Installing Costas Atlas into .venv'
	@$(call install,.)
	@touch $@

.venv/.installed-%: .venv/.installed
	@echo 'Installing the $* tools into .venv'
	@$(call install,'.[$*]')
	@touch $@

node_modules/.installed: package.json package-lock.json | .venv/.installed-test
	$(WITH_NODE) npm ci --no-audit --no-fund --loglevel error
	@touch $@
