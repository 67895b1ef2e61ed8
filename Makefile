PACKAGES = build-essential pkg-config libgraphite2-dev libicu-dev libfontconfig-dev libpng-dev \
	texlive-latex-base texlive-latex-recommended fonts-lmodern fonts-texgyre \
	fonts-liberation2 fonts-noto-core fonts-noto-cjk
TABLESMITH = $(or $(CARGO_TARGET_DIR),target)/release/tablesmith
VENV = $(or $(CARGO_TARGET_DIR),target)/venv
RELEASE = --release --locked $(CARGO_FLAGS)

.PHONY: wheel python-test python-tools yolo-tools interop-light demo test build packages lint fuzz interop bench params schemas

demo: build
	$(TABLESMITH) demo

# Everything uses the release profile and the whole workspace's features, so that the TeX engine and the
# library are compiled once. `cargo test` builds the command too, side by side with the tests.
test: packages
	cargo test $(RELEASE) --workspace
	scripts/browser-test.sh $(TABLESMITH)
	$(MAKE) python-test

build: packages
	cargo build $(RELEASE) --workspace --bin tablesmith

wheel: build
	@scripts/packages.sh patchelf
	scripts/python-tools.sh $(VENV)-wheel scripts/requirements-wheel.txt
	rm -f dist/tablesmith-*.whl
	$(VENV)-wheel/bin/python scripts/build_wheel.py $(TABLESMITH) dist $(RELEASE)

# Tests the wheel as it is installed.
python-test: wheel python-tools
	$(VENV)/bin/pip install --quiet --force-reinstall --no-deps dist/tablesmith-*.whl
	$(VENV)/bin/pytest --quiet -p no:cacheprovider python/tests

packages:
	@scripts/packages.sh $(PACKAGES)

lint: packages python-tools
	cargo fmt --all --check
	cargo clippy $(RELEASE) --workspace --all-targets -- -D warnings
	cargo check $(RELEASE) --no-default-features
	$(VENV)/bin/ruff check --no-cache scripts benches python
	$(VENV)/bin/mypy --strict --ignore-missing-imports --follow-imports=skip --cache-dir $(VENV)/mypy \
		scripts/*.py benches/*.py python/tablesmith

# Mutates the input of every parser, for SECONDS each. Over 8 GB counts as a failure.
fuzz: packages
	cargo test $(RELEASE) --workspace --lib --no-run
	ulimit -v 8000000 && FUZZ_SECONDS=$(or $(SECONDS),60) FUZZ_SEED=$(or $(SEED),$$(date +%s)) \
		cargo test $(RELEASE) --workspace --lib fuzz -- --nocapture

# Holds kept sources, exports and measures against the tools that people use.
interop: interop-light yolo-tools
	scripts/offline.sh $(VENV)-yolo/bin/python scripts/check_yolo.py $(abspath $(TABLESMITH))

# All of that but Ultralytics, whose PyTorch takes 6 GB. CI runs this.
interop-light: build python-tools
	@scripts/packages.sh texlive-xetex texlive-latex-extra poppler-utils
	scripts/interop.sh $(TABLESMITH) $(VENV)

python-tools:
	scripts/python-tools.sh $(VENV) scripts/requirements.txt

yolo-tools:
	scripts/python-tools.sh $(VENV)-yolo scripts/requirements-yolo.txt

# PDFS=DIR also times `detect` against pdftotext on that folder's PDFs.
bench: build
	@scripts/packages.sh lmodern poppler-utils time
	benches/run.sh $(TABLESMITH) $(PDFS)

# Rebuilds the built-in models. ICDAR=DIR, the ICDAR 2013 practice set, also refits `government`.
params: build
	scripts/params.sh $(TABLESMITH) $(ICDAR)
	touch src/lib.rs

schemas: build
	$(TABLESMITH) schema page > docs/schemas/page.json
	$(TABLESMITH) schema profile > docs/schemas/profile.json
	UPDATE_REFERENCES=1 cargo test $(RELEASE) --workspace --lib the_reference_is_up_to_date
