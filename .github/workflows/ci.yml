name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    name: Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run

  example:
    name: The Action on the example
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      checks: write
    steps:
      - uses: actions/checkout@v7
      - id: compat
        uses: ./
        with:
          base: examples/old/openapi.yaml
          spec: examples/new/openapi.yaml
          check-name: Example report
          comment: never
          fail-on: never
      - name: The example has breaking changes
        env:
          VERDICT: ${{ steps.compat.outputs.verdict }}
        run: test "$VERDICT" = breaking
