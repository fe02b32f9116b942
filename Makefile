PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
LIBRARY := .venv/has-library
READY := .venv/has-tools
QUARTO := $(CURDIR)/.tools/quarto
BIOME := $(CURDIR)/.tools/biome
STUDIES ?= grid graphs quality boxes validation smoothing timings proofs plain supply bounds large_bounds scale speed rivals bundles networks towns toll_bounds certificates surveys estimation designs equilibria app best_known
export PATH := $(BIN):$(PATH)

.PHONY: app demo test lab export notebooks docs scripts wheel readme bench studies

demo: $(LIBRARY)  ## price the museum survey
	"$(BIN)/uefpp" solve nbs/tutorials/museum.csv

$(LIBRARY): settings.ini setup.py
	$(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip install --quiet --no-compile --editable .
	touch $@

$(READY): $(LIBRARY)
	"$(BIN)/python" -m pip install --quiet --editable ".[dev]"
	touch $@

$(QUARTO):
	@command -v micromamba >/dev/null || { echo "The site needs Quarto 1.9, or micromamba to install it."; exit 1; }
	micromamba create --quiet --yes --prefix "$@" --override-channels --channel conda-forge quarto=1.9

$(BIOME):
	@command -v micromamba >/dev/null || { echo "The linter of the scripts needs micromamba to install it."; exit 1; }
	micromamba create --quiet --yes --prefix "$@" --override-channels --channel conda-forge biome=2.4.10

scripts: $(BIOME)  ## lint the scripts and styles in nbs/assets
	"$(BIOME)/bin/biome" check --error-on-warnings nbs/assets

test: $(READY)  ## lint, types, a current export, and every notebook
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check nbs .ci
	"$(BIN)/python" .ci/test.py

app: $(LIBRARY)  ## open the app in the browser
	"$(BIN)/uefpp" app

lab: $(READY)
	"$(BIN)/jupyter" lab nbs

export: $(READY)  ## format the notebooks and write the package from them
	"$(BIN)/ruff" format nbs .ci
	"$(BIN)/nbdev_export"

notebooks: export  ## refresh the saved outputs, of NB=nbs/some.ipynb or of all
	"$(BIN)/python" .ci/refresh.py $(NB)

# Quarto from conda-forge works only through `micromamba run`. One that is installed already is used as it is.
HAS_QUARTO := $(shell command -v quarto)
docs: $(READY) $(if $(HAS_QUARTO),,$(QUARTO))  ## write README.md, build the site into _docs, and check its links
	"$(BIN)/python" .ci/write_readme.py
	rm -rf _proc
	$(if $(HAS_QUARTO),,micromamba run --prefix "$(QUARTO)") "$(BIN)/nbdev_docs"
	"$(BIN)/python" .ci/check_site.py

wheel: $(READY)  ## install a wheel outside the checkout, and run it
	"$(BIN)/python" .ci/wheel.py

readme: $(READY)  ## run the commands of the README
	"$(BIN)/python" .ci/readme.py

bench: $(READY)  ## compare with other solvers at equal time
	cd nbs/studies && "$(BIN)/python" -m measure.rivals ../../build/rivals.csv
	cd nbs/studies && "$(BIN)/python" -m measure.bundles ../../build/bundles.csv

studies: $(READY)  ## the measurements on the site; needs UEFPP_DATA
	cd nbs/studies && for study in $(STUDIES); do "$(BIN)/python" -m measure.$$study || exit; done
