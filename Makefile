PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
# The newest torch tested. Installed first, so that a CPU build is taken wherever pip is offered one.
TORCH ?= torch==2.13.0
PYTEST := OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist worksteal

.PHONY: site serve test test-all lint benchmark browser firefox

site: $(VENV)/.installed
	$(BIN)/relightsite build $(if $(BASE_URL),--base-url "$(BASE_URL)")

serve: $(VENV)/.installed
	$(BIN)/relightsite serve

test: $(VENV)/.installed-dev browser
	$(PYTEST)

test-all: $(VENV)/.installed-dev node_modules/.package-lock.json browser firefox
	$(PYTEST) -m ""

lint: $(VENV)/.installed-dev node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache --no-logo
	npm run --silent check

benchmark: $(VENV)/.installed-dev browser
	$(BIN)/python -m benchmarks

# An installed Chromium or Chrome; or else Playwright's own; or else Debian's package.
browser: $(VENV)/.installed-dev
	@$(BIN)/python -m relightsite.verify.browser \
	|| $(BIN)/playwright install --with-deps chromium \
	|| { sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); \
	     $$sudo apt-get update -qq && $$sudo apt-get install -y -qq chromium; }

firefox:
	@{ command -v firefox-esr || command -v firefox; } >/dev/null && command -v Xvfb >/dev/null \
	|| { [ "$$(id -u)" = 0 ] && apt-get update -qq && apt-get install -y -qq firefox-esr xvfb; } \
	|| echo "Without Firefox and Xvfb, the tests in Firefox are skipped."

$(VENV)/.torch: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet "$(TORCH)"
	touch $@

$(VENV)/.installed: $(VENV)/.torch
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.torch
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $(VENV)/.installed $@

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund
