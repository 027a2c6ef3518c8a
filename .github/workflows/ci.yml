name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test-and-build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build runs only where glibc is at least as new as here, so this is the older runner.
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"

      - name: Every check, and the solver on the oldest and the newest Python
        if: runner.os == 'Linux'
        run: bash .ci/run

      - name: Tests
        if: runner.os != 'Linux'
        run: python packaging/run.py test
      - name: Build
        if: runner.os != 'Linux'
        run: python packaging/run.py bundle
      - name: Use the build from outside the checkout
        if: runner.os != 'Linux'
        run: python packaging/run.py test tests/delivery/check_bundle.py

      - uses: actions/upload-artifact@v4
        with:
          name: promolot-${{ runner.os }}
          path: dist/promolot-*
          if-no-files-found: error
