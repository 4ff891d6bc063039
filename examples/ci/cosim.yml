# A GitHub Actions workflow: spreads one co-simulation over four jobs, then judges their sum.
# Add `--rtl DIR` to the cosim line to test RTL that you keep and change.
name: co-simulation
on: [push, pull_request]

jobs:
  shard:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: scripts/install-packages verilator g++ make
      - run: |
          mkdir -p results
          ./ucimux cosim --slots 400000 --shard "$SHARD/4" --out results \
            --report "results/shard-$SHARD.json" --junit "results/shard-$SHARD.xml"
      # With a mismatch, this has its scenario, fields and waveform too.
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: results

  coverage:
    needs: shard
    if: always()
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/download-artifact@v4
        with: {path: results, pattern: shard-*, merge-multiple: true}
      - run: ./ucimux coverage results/shard-*.json --min-coverage 100 --report results/all.json --junit results/all.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: coverage, path: results/all.*}
