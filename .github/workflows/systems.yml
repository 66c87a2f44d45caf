# Runs the README's two commands on each system, after the set-up that docs/building.md gives.
# The runners already have Rust, Node.js, Firefox and a C compiler.
name: Systems

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: systems-${{ github.ref }}
  cancel-in-progress: true

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    env:
      CARGO_INCREMENTAL: 0
    steps:
      - uses: actions/checkout@v4
        with:
          # One test runs `cargo install --git` on the checkout, which needs its history.
          fetch-depth: 0

      - name: Start, fetch and stop `cargo xtask serve`
        shell: bash
        run: |
          set -m # gives the server and its children a process group of their own
          cargo xtask serve > "$RUNNER_TEMP/serve.log" 2>&1 &
          server=$!
          stop() {
            cat "$RUNNER_TEMP/serve.log"
            if [ "$RUNNER_OS" = Windows ]; then
              taskkill //T //F //PID "$(cat "/proc/$server/winpid")"
            else
              kill -- "-$server"
            fi
          }
          trap stop EXIT
          until address=$(grep -o 'Orthoscan is at [^ ]*' "$RUNNER_TEMP/serve.log"); do
            kill -0 "$server"
            sleep 5
          done
          # Trunk also serves after a build that has failed, so ask for what only a good one has.
          for file in "" lessons/rms.html orthoscan.html; do
            curl --fail --silent --show-error --output "$RUNNER_TEMP/page.html" "${address##* }$file"
            grep -q 'const BUILD' "$RUNNER_TEMP/page.html"
          done

      - if: runner.os == 'macOS'
        run: brew install ngspice icarus-verilog
      - if: runner.os == 'Windows'
        run: |
          choco install ngspice --yes --no-progress
          winget install --exact --id Icarus.Verilog --accept-source-agreements --accept-package-agreements

      - run: cargo xtask test

      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: playwright-${{ matrix.os }}
          path: target/playwright
          if-no-files-found: ignore
