# Checked with actionlint, but not yet run on GitHub. .ci/run is the full check, on Linux.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - name: Install and speak, as the README does
        run: pip install . && tts speak --lang lanzhou "今天天气很好" -o out.wav
      - name: Test
        run: pip install -e ".[serve,test]" httpx && python -m pytest

  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
      - name: Install
        run: >
          pip install -e ".[train,serve,plot,cluster,neural,docs]"
          ruff==0.17.8 mypy==2.5.0 types-PyYAML types-tqdm
      - run: ruff check .
      - run: ruff format --check .
      - run: mypy
      - run: sphinx-build -W -c docs . build/site
      - run: pip wheel --no-deps -w dist .
