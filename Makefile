PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
READY := .venv/installed
export PATH := $(BIN):$(PATH)

.PHONY: demo test lab export notebooks docs wheel bench studies

demo: $(READY)  ## price a small generated market
	mkdir -p build
	"$(BIN)/uefpp" generate characteristics --consumers 60 --items 12 -o build/demo.txt
	"$(BIN)/uefpp" solve build/demo.txt --bound

$(READY): settings.ini setup.py
	$(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip install --quiet --editable ".[dev]"
	touch $@

test: $(READY)  ## lint, types, a current export, and every notebook
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check nbs .ci
	"$(BIN)/mypy"
	"$(BIN)/python" .ci/test.py

lab: $(READY)
	"$(BIN)/jupyter" lab nbs

export: $(READY)  ## format the notebooks and write the package from them
	"$(BIN)/ruff" format nbs .ci
	"$(BIN)/nbdev_export"

notebooks: export  ## refresh the saved outputs, of NB=nbs/some.ipynb or of all
	"$(BIN)/python" .ci/refresh.py $(NB)

docs: $(READY)  ## build the site into _docs, check its links, and write README.md
	"$(BIN)/python" .ci/build_site.py

wheel: $(READY)  ## install a wheel outside the checkout, and run it
	bash .ci/wheel.sh

bench: $(READY)  ## compare with other solvers at equal time
	"$(BIN)/python" nbs/studies/rivals.py build/rivals.csv

studies: $(READY)  ## the measurements on the site; needs UEFPP_DATA
	for study in grid graphs quality proofs bounds scale speed; do "$(BIN)/python" nbs/studies/$$study.py || exit; done
	"$(BIN)/python" nbs/studies/rivals.py nbs/studies/results/rivals.csv
