DEV := scripts/dev

.PHONY: setup demo test lint bench zip

setup:
	scripts/setup

demo:
	scripts/demo

test:
	$(DEV) pytest -q

lint:
	$(DEV) ruff check .
	$(DEV) ruff format --check .
	$(DEV) mypy -p feralkit

# One benchmark alone: make bench ONLY=kriging
bench:
	scripts/setup peers
	$(DEV) python scripts/bench/run.py $(ONLY)

zip:
	$(DEV) python scripts/build_zip.py
