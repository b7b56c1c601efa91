name: API with the company's policy
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
permissions: { contents: read, pull-requests: write, checks: write }
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/checkout@v7
        with:
          repository: acme/api-policy
          ref: v1
          path: .api-policy
      - uses: org/api-compat@v1
