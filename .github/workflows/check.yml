name: Check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    name: Lint and every test, on Linux
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: sudo apt-get update && sudo apt-get install --yes --no-install-recommends octave
      - run: bash .ci/run

  small-build:
    name: A small build and an update, on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: python -m pip install --constraint constraints.txt .
      - run: costas build --max-order 12 --threads 2
      - name: An update by spawned workers equals a first build in one process
        run: |
          costas build --max-order 10 --threads 2
          rm -r .costas-cache
          costas build --max-order 10 --threads 1 --out first
          diff -r site first
      - run: costas check "3,1,4,0,6,5,2"
