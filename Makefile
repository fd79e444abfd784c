DEV := scripts/dev

.PHONY: setup demo test test-3.40 lint bench zip reference translations

setup:
	scripts/setup

demo:
	scripts/demo

test:
	$(DEV) pytest -q

test-3.40:
	scripts/in-debian-13 pytest -q

lint:
	$(DEV) ruff check .
	$(DEV) ruff format --check .
	$(DEV) mypy -p feralkit
	$(DEV) bandit -q -r *.py core algorithms gui

# One benchmark alone: make bench ONLY=kriging
bench:
	scripts/setup peers
	$(DEV) python scripts/bench/run.py $(ONLY)

zip:
	$(DEV) python scripts/build_zip.py

reference:
	$(DEV) python scripts/build_reference.py

translations:
	$(DEV) python scripts/translations.py
