PYTHON ?= python3
BIN := .venv/bin
SCENARIO ?= port
OUT ?= runs/$(SCENARIO)-$(shell date +%Y%m%d-%H%M%S)

.PHONY: run results test test-release test-oldest lint

run: .venv/has-cosim
	$(BIN)/cosim compare $(SCENARIO) --method cosim --method navigation \
		--set simulation.others_delay=false --out $(OUT)

results: .venv/has-dev-tools
	$(BIN)/python docs/results/remake.py $(ONLY)

test: .venv/has-dev-tools
	$(BIN)/pytest -n auto

test-release: .venv/has-dev-tools
	$(BIN)/pytest -n auto -m release

test-oldest:
	$(PYTHON) -m venv --clear .venv-oldest
	sed -n 's/^    "\(.*\)>=\(.*\)",$$/\1==\2/p' pyproject.toml > .venv-oldest/versions.txt
	.venv-oldest/bin/pip install --quiet --constraint .venv-oldest/versions.txt --editable '.[dev]'
	.venv-oldest/bin/pytest -n auto

lint: .venv/has-dev-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "Python 3.11 or later is needed. Name yours: make PYTHON=python3.12"; exit 1; }
	@$(PYTHON) -m venv .venv || \
		{ echo "Python's venv module is needed. On Debian: sudo apt-get install python3-venv"; exit 1; }

.venv/has-cosim: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m cosim.sumo_tools
	@touch $@

.venv/has-dev-tools: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@$(BIN)/python -m cosim.sumo_tools
	@touch $@ .venv/has-cosim
