PYTHON ?= python3
BIN := .venv/bin
export NO_MKDOCS_2_WARNING := 1

.PHONY: book test bench docs pins

book: .venv/for-books
	@sh .ci/system-packages pango
	$(BIN)/keisansho build

test: .venv/for-tests
	@sh .ci/system-packages pango chromium
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist loadgroup

bench: .venv/for-tests
	@sh .ci/system-packages pango
	$(BIN)/python -m tests.benchmarks $(ONLY)

docs: .venv/for-books
	$(BIN)/python -m macros.manual

# Pins what is installed, after an upgrade has passed the tests.
pins:
	$(BIN)/pip list --format=freeze --exclude keisansho --exclude pip --exclude setuptools > constraints.txt

$(BIN)/python:
	@sh .ci/system-packages venv
	$(PYTHON) -m venv .venv

.venv/for-books: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	@touch $@

.venv/for-tests: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	@touch $@ .venv/for-books
