name: Release

on:
  release:
    # Not `published`, which a pre-release sends too.
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: .ci/run

  major-tag:
    name: Move the major tag
    needs: checks
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: scripts/move-major-tag.sh "$TAG"
        env:
          TAG: ${{ github.event.release.tag_name }}
